'use client';
import { useMergedRef, type FieldProps, type NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import {
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useLocale } from '../../display/useLocale.js';
import { useNativeControl } from '../controls/useNativeControl.js';
import { useWiring } from '../field/useWiring.js';
import { createNumberFormat, type NumberFormatProps } from './numberFormat.js';

interface OwnProps extends FieldProps, NumberFormatProps {
  /** The value, if you control it. */
  value?: number | undefined;
  /** The value at the start, and after a reset. By default, `min`. */
  defaultValue?: number | undefined;
  /**
   * The lowest value.
   * @default 0
   */
  min?: number | undefined;
  /**
   * The highest value.
   * @default 100
   */
  max?: number | undefined;
  /**
   * The distance between two values.
   * @default 1
   */
  step?: number | undefined;
  /** Called with the number at each move. Return a promise and the field's state follows it. */
  onValueChange?: ((value: number) => unknown) | undefined;
}

/** The props of `Slider`. `className` and `style` go to its wrapper, the rest to its `input`. */
export type SliderProps = Omit<NativeProps<'input', OwnProps>, 'type' | 'children' | 'readOnly'>;

/** Right to left, the left arrow raises the value. WebKit's own slider lowers it, so the thumb moves against the key. */
function mirrorArrows(event: KeyboardEvent<HTMLInputElement>): void {
  const { currentTarget: input, key } = event;
  const steps = key === 'ArrowLeft' ? 1 : key === 'ArrowRight' ? -1 : 0;
  if (!steps || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  if (getComputedStyle(input).direction !== 'rtl') return;
  event.preventDefault();
  input.stepUp(steps);
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

/** A native range input, with its value written beside it. */
export function Slider(props: SliderProps): ReactElement {
  const { locale, currency, format, min = 0, max = 100, step = 1, onValueChange, ...others } = props;
  const { value, defaultValue = min, className, style, ref, ...rest } = others;
  const { write, hint } = createNumberFormat({ locale: useLocale(locale), currency, format });
  const input = useRef<HTMLInputElement>(null);

  // The browser moves a value that is off its steps, so the text follows the input and not the props.
  const [shown, setShown] = useState(value ?? defaultValue);
  const follow = () => {
    if (input.current) setShown(Number(input.current.value));
  };

  const wired = useWiring({ ...rest, fieldFormat: rest.fieldFormat ?? hint }).props;
  const held = value === undefined ? { defaultValue } : { value };
  const attributes = useNativeControl<HTMLInputElement>(
    {
      'aria-valuetext': write(shown),
      ...wired,
      ...held,
      min,
      max,
      step,
      type: 'range',
      onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
        rest.onKeyDown?.(event);
        mirrorArrows(event);
      },
      ref: useMergedRef(input, ref),
    },
    {
      fieldType: 'number',
      className: 'cx-slider-input',
      onChanged(control) {
        follow();
        return onValueChange?.(Number(control.value));
      },
      onReset: () => setTimeout(follow),
    },
  );
  useLayoutEffect(follow);

  const share = max > min ? (shown - min) / (max - min) : 0;
  const widest = Math.max(
    ...[min, max, max - step].map((each) => write(Number(each.toPrecision(15))).length),
  );
  const look = { '--cx-slider-share': share, '--cx-slider-digits': widest, ...style } as CSSProperties;
  return (
    <div className={clsx('cx-slider', className)} style={look}>
      <input {...attributes} suppressHydrationWarning />
      <bdi className="cx-slider-value" aria-hidden="true" suppressHydrationWarning>
        {write(shown)}
      </bdi>
    </div>
  );
}
