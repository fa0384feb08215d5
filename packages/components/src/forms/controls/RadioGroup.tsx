'use client';
import type { FieldOption } from '@cortexui/contract';
import { useControl, type FieldProps, type NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import {
  useContext,
  useId,
  useRef,
  type ChangeEventHandler,
  type ComponentProps,
  type ReactElement,
} from 'react';
import { FieldContext } from '../field/FieldContext.js';
import { useWiring } from '../field/useWiring.js';
import { useCompositeRef, type Composite } from './useCompositeRef.js';
import { keepChecked, useFormReset } from './useFormReset.js';

interface OwnProps extends FieldProps {
  /** The choices. */
  options: readonly FieldOption[];
  /** The chosen value, when controlled. `''` or `null` is none. */
  value?: string | null | undefined;
  /** The value at first and after a reset, when not controlled. */
  defaultValue?: string | undefined;
  /** The native event of the radio that was chosen. */
  onChange?: ChangeEventHandler<HTMLInputElement> | undefined;
  /** Called with the value at each change. Return a promise and the field's state follows it. */
  onValueChange?: ((value: string) => unknown) | undefined;
  /**
   * How the choices are laid out.
   * @default 'vertical'
   */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** The id of the form, when the group lies outside it. */
  form?: string | undefined;
}

/** The props of `RadioGroup`. */
export type RadioGroupProps = Omit<NativeProps<'div', OwnProps>, 'children'>;

const chosenIn = (root: HTMLElement) => root.querySelector<HTMLInputElement>(':checked');

const radios: Composite = {
  get: (root) => chosenIn(root)?.value ?? '',
  set: (root, value) =>
    root.querySelectorAll('input').forEach((radio) => (radio.checked = radio.value === String(value))),
  focusTarget: (root) => chosenIn(root) ?? root.querySelector('input:enabled'),
};

function Radio({ label, ...props }: ComponentProps<'input'> & { label: string }) {
  const input = useRef<HTMLInputElement>(null);
  useFormReset(input, props.checked === undefined ? undefined : keepChecked);
  return (
    <label className="cx-choice">
      <input ref={input} type="radio" className="cx-radio" {...props} />
      <span>{label}</span>
    </label>
  );
}

/** One choice among a few, all in view: native radios that make one field. */
export function RadioGroup(props: RadioGroupProps): ReactElement {
  const { options, value, defaultValue, onChange, onValueChange, orientation, form, ref, ...own } = props;
  const fallbackName = useId();
  const field = useContext(FieldContext);
  const wired = useWiring(own).props;
  const control = useControl({ ...(wired as object), ref: useCompositeRef(radios, ref) }, 'radio');
  const { name, required, disabled, ...attributes } = control.attributes;
  if (attributes['data-ai-role']) attributes['data-ai-field-name'] ??= wired.name;

  return (
    <div
      role="radiogroup"
      aria-labelledby={field?.labelId}
      aria-required={wired.required || undefined}
      aria-disabled={wired.disabled || undefined}
      {...attributes}
      className={clsx(
        'cx-radio-group',
        orientation === 'horizontal' && 'cx-radio-group-horizontal',
        props.className,
      )}
    >
      {options.map((option) => (
        <Radio
          key={('defaultValue' in props ? control.recordKey : '') + option.value}
          label={option.label}
          value={option.value}
          // Without a shared name the browser would not treat them as a group.
          name={typeof name === 'string' ? name : fallbackName}
          form={form}
          required={Boolean(required)}
          disabled={Boolean(disabled) || option.disabled}
          {...(value === undefined
            ? { defaultChecked: option.value === defaultValue }
            : { checked: option.value === value })}
          onChange={(event) => {
            onChange?.(event);
            control.follow(onValueChange?.(option.value), option.value);
          }}
        />
      ))}
    </div>
  );
}
