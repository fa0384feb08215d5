'use client';
import { useMergedRef, type FieldProps, type NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import {
  useLayoutEffect,
  useRef,
  useState,
  type ChangeEvent,
  type ClipboardEvent,
  type CSSProperties,
  type ReactElement,
} from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { useNativeControl } from '../controls/useNativeControl.js';
import { useWiring } from '../field/useWiring.js';
import { formMessages } from '../formMessages.js';
import { CHARACTERS, findCode, keepCharacters, type CodeShape } from './readCode.js';

interface OwnProps extends Omit<FieldProps, 'sensitive'> {
  /**
   * How many characters the code has.
   * @default 6
   */
  length?: number | undefined;
  /**
   * What the code is made of. Anything else is left out as it is typed or pasted.
   * @default 'digits'
   */
  characters?: 'digits' | 'alphanumeric' | undefined;
  /** The code so far, if you control it. It is never written to an attribute. */
  value?: string | undefined;
  /** Called with the code so far at each change. */
  onValueChange?: ((value: string) => unknown) | undefined;
  /** Called with the code once it is whole. Return a promise and the field's state follows it. */
  onComplete?: ((value: string) => unknown) | undefined;
}

/** The props of `CodeInput`. `className` and `style` go to its wrapper, the rest to its `input`. */
export type CodeInputProps = Omit<NativeProps<'input', OwnProps>, 'children' | 'defaultValue' | 'maxLength'>;

/** Fits new input into the code. Longer text is rejected unless it holds exactly one code. */
function fit(input: HTMLInputElement, isOneKey: boolean, previous: string, shape: CodeShape) {
  const { value: text, selectionEnd } = input;
  const caret = keepCharacters(text.slice(0, selectionEnd ?? undefined), shape).length;
  let code = keepCharacters(text, shape);
  if (code.length > shape.length) {
    // In a full code, a key types over the next character.
    const typedOver = (code.slice(0, caret) + code.slice(caret + 1)).slice(0, shape.length);
    code = isOneKey ? typedOver : (findCode(text, shape) ?? previous);
  }
  if (code === text) return;
  input.value = code;
  input.setSelectionRange(caret, caret);
}

/** A one-time code. It is one input drawn as boxes, so paste, autofill and screen readers all work. */
export function CodeInput(props: CodeInputProps): ReactElement {
  const { length = 6, characters = 'digits', value, onValueChange, onComplete, ...others } = props;
  const { className, style, onChange, onPaste, ref, ...rest } = others;
  const shape = { length, characters };
  const input = useRef<HTMLInputElement>(null);
  const previous = useRef('');
  const [, countEdit] = useState(0);
  const words = useMessages(formMessages);

  // The browser's own message is only "Please match the requested format".
  const checkLength = (code: string) =>
    input.current?.setCustomValidity(code && code.length < length ? words.codeIncomplete(length) : '');

  // React would copy a controlled value into the `value` attribute, where any script's selector can read it.
  useLayoutEffect(() => {
    if (!input.current) return;
    if (value !== undefined && input.current.value !== value) input.current.value = value;
    previous.current = input.current.value;
    checkLength(input.current.value);
  });

  const wired = useWiring({ ...rest, autoComplete: rest.autoComplete ?? 'one-time-code' }).props;
  const attributes = useNativeControl<HTMLInputElement>(
    {
      type: 'text',
      inputMode: characters === 'digits' ? 'numeric' : 'text',
      pattern: `${CHARACTERS[characters]}{${length}}`,
      minLength: length,
      spellCheck: false,
      autoCapitalize: 'off',
      ...wired,
      'data-ai-sensitive': 'true',
      ref: useMergedRef(input, ref),
      onPaste(event: ClipboardEvent<HTMLInputElement>) {
        onPaste?.(event);
        const text = event.clipboardData.getData('text');
        // A whole code replaces what was there.
        if (findCode(text, shape)) event.currentTarget.select();
        else if (keepCharacters(text, shape).length > length) event.preventDefault();
      },
      onChange(event: ChangeEvent<HTMLInputElement>) {
        fit(
          event.currentTarget,
          (event.nativeEvent as InputEvent).data?.length === 1,
          previous.current,
          shape,
        );
        checkLength(event.currentTarget.value);
        onChange?.(event);
      },
    },
    {
      fieldType: 'text',
      className: 'cx-code-input',
      onChanged({ value: code }) {
        if (code === previous.current) return undefined;
        previous.current = code;
        countEdit((count) => count + 1);
        const changed = onValueChange?.(code);
        return (code.length === length ? onComplete?.(code) : undefined) ?? changed;
      },
      onReset() {
        previous.current = '';
        checkLength('');
      },
    },
  );

  return (
    <div
      className={clsx('cx-code', className)}
      style={{ '--cx-code-length': length, ...style } as CSSProperties}
    >
      {Array.from({ length }, (_, index) => (
        <span key={index} />
      ))}
      <input {...attributes} />
    </div>
  );
}
