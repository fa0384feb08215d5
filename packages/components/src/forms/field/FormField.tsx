'use client';
import { PREFIX } from '@cortexui/contract/internal';
import {
  InsideField,
  toAttributes,
  useFieldContract,
  useMergedRef,
  useScopedElement,
  wrapText,
  type Attributes,
  type FieldProps,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { FieldContext, type FieldWiring } from './FieldContext.js';
import { useFieldError } from './useFieldError.js';
import { useFoundControl, type Found } from './useFoundControl.js';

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

/** The contract that the wrapper keeps, because it also covers the label, the hint and the error. */
const COVERING = ['data-ai-sensitive', 'data-ai-hidden'];

/** A label, a hint and an error, wired to the control inside along with the field's contract. */
export function FormField(props: FormFieldProps): ReactElement {
  const { label, hint, htmlFor, name, error: ownError, required, disabled, children, ref, ...rest } = props;
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const [found, setFound] = useState<Found>({});
  const error = useFieldError(name ?? found.name, ownError);

  const [claims] = useState(() => new Set<object>());

  const own = toAttributes(rest);
  if (found.isSplitSecret) own['data-ai-sensitive'] ??= 'true';
  const given = Object.entries(own);
  const contract: Attributes = Object.fromEntries(given.filter(([key]) => key.startsWith(PREFIX)));
  if (typeof label === 'string') contract['data-ai-label'] ??= label;
  if (typeof hint === 'string' && hint) contract['data-ai-description'] ??= hint;

  const wiring: FieldWiring = {
    contract,
    name,
    required,
    disabled,
    error,
    claims,
    controlId: htmlFor ?? `${id}control`,
    labelId: `${id}label`,
    hintId: hint ? `${id}hint` : undefined,
    errorId: error && `${id}error`,
  };

  useFoundControl(root, wiring, found, setFound);

  const isSecret = found.isSecret || (contract['data-ai-sensitive'] ?? 'false') !== 'false';
  const plain = useFieldContract({
    ref: useMergedRef(root, ref),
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
    ...(found.plainType && plain.attributes),
    ref: plain.attributes.ref,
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
        <InsideField carriesContract={Boolean(found.plainType)} name={name} follow={plain.follow}>
          <FieldContext value={wiring}>{wrapText(children)}</FieldContext>
        </InsideField>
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
