'use client';
import { useFieldContract, type FieldProps, type NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import {
  useMemo,
  useRef,
  useState,
  type ChangeEventHandler,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useIsInBrowser, useLocale } from '../../display/useLocale.js';
import { useMessages } from '../../messages/useMessages.js';
import { takeTextBoxProps } from '../controls/takeTextBoxProps.js';
import { useCompositeRef, type Composite } from '../controls/useCompositeRef.js';
import { useNewRecord } from '../controls/useNewRecord.js';
import { useOwnError } from '../field/useOwnError.js';
import { useWiring } from '../field/useWiring.js';
import { checkLimits, moveBy, type Limits } from './limits.js';
import { createNumberFormat, type NumberFormatProps } from './numberFormat.js';
import { numberMessages } from './numberMessages.js';
import { StepButtons } from './StepButtons.js';
import { useNumberTwin } from './useNumberTwin.js';
import { useTypedNumber } from './useTypedNumber.js';

interface OwnProps extends FieldProps, NumberFormatProps, Limits {
  /** The value, if you control it. `null` is empty. */
  value?: number | null | undefined;
  /** The value at the start, and after a reset. */
  defaultValue?: number | null | undefined;
  /** Called with the number at each change, or `null` if there is none. Return a promise and the state follows it. */
  onValueChange?: ((value: number | null) => unknown) | undefined;
  /** The native event of the number input that holds the value. */
  onChange?: ChangeEventHandler<HTMLInputElement> | undefined;
  /** Shown while it is empty. */
  placeholder?: string | undefined;
  /** Shows and submits the value, but lets nobody change it. */
  readOnly?: boolean | undefined;
  /** The id of the form, when the field lies outside it. */
  form?: string | undefined;
}

/** The props of `NumberInput`. `id`, `autoFocus` and `aria-*` naming go to its text box, the rest to its root. */
export type NumberInputProps = Omit<NativeProps<'div', OwnProps>, 'children'>;

const STEPS_BY_KEY: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** A number field in the person's locale, with an exact value. Without JavaScript it is a native input. */
export function NumberInput(props: NumberInputProps): ReactElement {
  const { value: controlled, defaultValue, onValueChange, onChange, onBlur, ref, ...others } = props;
  const { locale: ownLocale, currency, format: options, min, max, step, ...more } = others;
  const { placeholder, readOnly = false, form, ...rest } = more;
  const words = useMessages(numberMessages);
  const locale = useLocale(ownLocale);
  const isHydrated = useIsInBrowser();
  const box = useRef<HTMLInputElement>(null);
  const format = createNumberFormat({ locale, currency, format: options });
  const limits = { min, max, step: step ?? format.precision };
  const { value, text, unreadable, type, hold, finish } = useTypedNumber(
    controlled,
    defaultValue,
    locale,
    format,
  );

  let fault = value === null ? undefined : checkLimits(value, limits, format.write, words);
  if (unreadable === 'too-precise') fault = words.numberTooPrecise;
  else if (unreadable)
    fault = words.numberUnreadable(format.write(format.options.style === 'percent' ? 0.125 : 1234.5));
  const resetValue = controlled === undefined ? defaultValue : controlled;
  const { twin, report } = useNumberTwin({ value, resetValue, fault, hold });

  // Show no error while the person is still typing.
  const [isTyping, setTyping] = useState(false);
  const wired = useWiring({ ...rest, fieldFormat: rest.fieldFormat ?? format.hint });
  const error = useOwnError(wired, isTyping ? undefined : fault);
  const { name, required, disabled } = wired.props;
  const isLocked = readOnly || disabled;

  function set(next: number | null) {
    hold(next);
    report(next);
  }
  const stepBy = (count: number) =>
    set(moveBy(value, count, step ?? (format.options.style === 'percent' ? 0.01 : 1), limits));

  const composite = useMemo(
    (): Composite => ({
      get: () => twin.current?.value,
      set: (_root, next) => hold(next),
      focusTarget: () => box.current ?? twin.current,
    }),
    [twin, hold],
  );
  const { attributes, follow, recordKey } = useFieldContract({
    ...(wired.props as object),
    fieldType: 'number',
    value,
    onValueChange: isLocked ? undefined : set,
    ref: useCompositeRef(composite, ref),
  });
  useNewRecord(recordKey, () => hold(defaultValue));
  const naming = { ...takeTextBoxProps(attributes), placeholder, readOnly, disabled };

  function handleKeyDown(event: KeyboardEvent) {
    const count = STEPS_BY_KEY[event.key];
    if (!count || isLocked || unreadable || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    stepBy(count);
  }
  function handleBlur(event: FocusEvent<HTMLDivElement>) {
    setTyping(false);
    finish();
    // Form libraries take the field's name and value from the event's target.
    onBlur?.(Object.create(event, { target: { value: twin.current } }) as typeof event);
  }

  return (
    <div {...attributes} className={clsx('cx-number', props.className)} onBlur={handleBlur}>
      {isHydrated && (
        <input
          {...naming}
          ref={box}
          className="cx-input"
          role="spinbutton"
          // A phone's number pad has no minus sign.
          inputMode={min !== undefined && min >= 0 ? 'decimal' : undefined}
          autoComplete="off"
          aria-required={required}
          aria-valuemin={min}
          aria-valuemax={max}
          aria-valuenow={value ?? undefined}
          aria-valuetext={text || undefined}
          value={text}
          onKeyDown={handleKeyDown}
          onChange={(event) => {
            // The form hears of the change from the number input, which has the name.
            event.stopPropagation();
            setTyping(true);
            report(type(event.currentTarget.value));
          }}
        />
      )}
      {isHydrated && step !== undefined && !isLocked && <StepButtons onStep={stepBy} />}
      <input
        {...(isHydrated ? { 'aria-hidden': true, tabIndex: -1 } : { ...naming, defaultValue: value ?? '' })}
        {...{ name, form, required, disabled, readOnly, min, max }}
        ref={twin}
        type="number"
        step={limits.step ?? 'any'}
        className={isHydrated ? 'cx-number-value' : 'cx-input'}
        onFocus={() => box.current?.focus()}
        onChange={(event) => {
          const held = event.currentTarget.value;
          const next = held === '' ? null : Number(held);
          onChange?.(event);
          if (next !== value) follow(onValueChange?.(next), next);
        }}
      />
      {error}
    </div>
  );
}
