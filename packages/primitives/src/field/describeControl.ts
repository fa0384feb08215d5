import type { FieldType } from '@cortexui/contract';
import { fieldTypeOfInput, isSecretKind } from '@cortexui/contract/internal';
import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { InputBase } from './InputBase.js';

interface ControlProps {
  children?: ReactNode;
  name?: string;
  type?: string;
  autoComplete?: string;
  multiple?: boolean;
  required?: boolean;
  disabled?: boolean;
}

type Description = Pick<ControlProps, 'name' | 'required' | 'disabled'> & { fieldType: FieldType };

function findControls(children: ReactNode): ReactElement<ControlProps>[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<ControlProps>(child)) return [];
    const { type, props } = child;
    if (type === 'input' || type === InputBase) return props.type === 'hidden' ? [] : child;
    if (type === 'select' || type === 'textarea') return child;
    return typeof type === 'string' || type === Fragment ? findControls(props.children) : [];
  });
}

/** Reads the props of the native control inside a wrapper, so that the two agree. */
export function describeControl(children: ReactNode): Description | undefined {
  const controls = findControls(children);
  const [first] = controls;
  if (!first) return undefined;
  const { name, type, multiple, required } = first.props;
  const disabled = controls.every(({ props }) => props.disabled);

  let fieldType = first.type === 'textarea' ? 'textarea' : fieldTypeOfInput(type);
  if (first.type === 'select') fieldType = multiple ? 'multiselect' : 'select';
  else if (type === 'checkbox' && controls.length > 1) fieldType = 'multiselect';
  return { name, fieldType, required, disabled };
}

/** True if any child's props mark it as secret, native or not. */
export function describesSecret(children: ReactNode): boolean {
  return Children.toArray(children).some(
    (child) =>
      isValidElement<ControlProps>(child) &&
      (isSecretKind(child.props.type, child.props.autoComplete) ||
        // The children of someone's component may be a function or data.
        ((typeof child.type === 'string' || child.type === Fragment) &&
          describesSecret(child.props.children))),
  );
}
