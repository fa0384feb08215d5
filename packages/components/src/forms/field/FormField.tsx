'use client';
import type { FieldType } from '@cortexui/contract';
import { fieldTypeOfInput, PREFIX } from '@cortexui/contract/internal';
import {
  InFieldContext,
  toAttributes,
  useFieldAttributes,
  useMergedRef,
  useScopedElement,
  type Attributes,
  type FieldProps,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx';
import {
  useCallback,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Control } from '../form/controls.js';
import { isSecretKind } from '../form/secrets.js';
import { FieldContext, type FieldWiring } from './FieldContext.js';
import { useFieldError } from './useFieldError.js';
import { wirePlainControl } from './wirePlainControl.js';

interface OwnProps extends Omit<FieldProps, 'label'> {
  /** What people call the field. */
  label: ReactNode;
  /** Help that is always shown. Agents read it as the description. */
  hint?: ReactNode;
  /** The `id` of the control, if you give it one yourself. */
  htmlFor?: string | undefined;
}

/** The props of `FormField`. */
export type FormFieldProps = NativeProps<'div', OwnProps>;

/** What only the DOM can tell of the control. */
interface Found {
  name?: string | undefined;
  labelFor?: string | undefined;
  isGroup?: boolean | undefined;
  /** Set for a control that is not ours, whose contract the wrapper then carries. */
  plainType?: FieldType | undefined;
  isSecret?: boolean | undefined;
}

/** The contract that the wrapper keeps, because it also covers the label, the hint and the error. */
const COVERING = ['data-ai-sensitive', 'data-ai-hidden'];

function typeOf(control: Control): FieldType {
  if (control.type === 'select-multiple') return 'multiselect';
  return control.type === 'select-one' ? 'select' : fieldTypeOfInput(control.type);
}

/** A label, a hint and an error, wired to the control inside along with the field's contract. */
export function FormField(props: FormFieldProps): ReactElement {
  const { label, hint, htmlFor, name, error: ownError, required, disabled, children, ref, ...rest } = props;
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const [found, setFound] = useState<Found>({});
  const error = useFieldError(name ?? found.name, ownError);

  const claims = useRef(0);
  const claim = useCallback(() => {
    claims.current++;
    return () => void claims.current--;
  }, []);

  const given = Object.entries(toAttributes(rest));
  const contract: Attributes = Object.fromEntries(given.filter(([key]) => key.startsWith(PREFIX)));
  if (typeof label === 'string') contract['data-ai-label'] ??= label;
  if (typeof hint === 'string' && hint) contract['data-ai-description'] ??= hint;

  const wiring: FieldWiring = {
    contract,
    name,
    required,
    disabled,
    error,
    claim,
    controlId: htmlFor ?? `${id}control`,
    labelId: `${id}label`,
    hintId: hint ? `${id}hint` : undefined,
    errorId: error && `${id}error`,
  };

  useLayoutEffect(() => {
    const controls = [
      ...(root.current?.querySelectorAll<Control>('input:not([type=hidden]),select,textarea') ?? []),
    ];
    const [control] = controls;
    const isPlain = claims.current === 0;
    const isGroup =
      controls.length > 1 && controls.every((each) => each.matches('[type=checkbox],[type=radio]'));
    const undo = (isPlain ? controls.slice(0, isGroup ? undefined : 1) : []).map((each) =>
      wirePlainControl(each, {
        id: isGroup ? undefined : wiring.controlId,
        name,
        required: required && !(isGroup && each.type === 'checkbox') ? '' : undefined,
        disabled: disabled ? '' : undefined,
        'aria-invalid': error && 'true',
        'aria-describedby': clsx(wiring.errorId, wiring.hintId) || undefined,
      }),
    );
    const hasContract = root.current?.querySelector('[data-ai-role=field]:not(input,select,textarea)');
    const next: Found = {
      name: controls.find((each) => each.name)?.name,
      labelFor: isGroup ? '' : control?.id,
      isGroup: isGroup && !root.current?.querySelector('[role=radiogroup]'),
      plainType: isPlain && control && !hasContract ? typeOf(control) : undefined,
      isSecret: isPlain && isSecretKind(control?.type, control?.getAttribute('autocomplete')),
    };
    if (JSON.stringify(next) !== JSON.stringify(found)) setFound(next);
    return () => undo.forEach((step) => step());
  });

  const isSecret = found.isSecret || contract['data-ai-sensitive'] === 'true';
  const plainContract = useFieldAttributes({
    ...(contract as object),
    name: name ?? found.name,
    required,
    disabled,
    fieldType: found.plainType,
    state: error && !disabled ? 'error' : undefined,
    error: isSecret ? undefined : error?.redacted,
  });

  const attributes: Attributes = {
    ...(found.isGroup && { role: 'group', 'aria-labelledby': wiring.labelId }),
    ...Object.fromEntries(given.filter(([key]) => !key.startsWith(PREFIX) || COVERING.includes(key))),
    ...(found.plainType && plainContract),
    ref: useMergedRef(root, ref),
    className: clsx('cx-field', props.className),
    children: (
      <>
        <label
          id={wiring.labelId}
          htmlFor={(found.labelFor ?? wiring.controlId) || undefined}
          className="cx-field-label"
        >
          {label}
        </label>
        <InFieldContext value={Boolean(found.plainType)}>
          <FieldContext value={wiring}>{children}</FieldContext>
        </InFieldContext>
        {wiring.hintId && (
          <div id={wiring.hintId} className="cx-field-hint">
            {hint}
          </div>
        )}
        {error && (
          <div id={wiring.errorId} className="cx-field-error">
            {error.text}
          </div>
        )}
      </>
    ),
  };
  return useScopedElement('div', attributes);
}
