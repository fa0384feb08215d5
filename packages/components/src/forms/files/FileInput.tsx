'use client';
import { useMergedRef, type FieldProps, type NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useId, useLayoutEffect, useRef, useState, type ChangeEvent, type ReactElement } from 'react';
import { Progress } from '../../display/Progress.js';
import { useLocale } from '../../display/useLocale.js';
import { useMessages } from '../../messages/useMessages.js';
import { useNativeControl } from '../controls/useNativeControl.js';
import { useOwnError } from '../field/useOwnError.js';
import { useWiring } from '../field/useWiring.js';
import { checkFile, checkFiles, writeSize, writeTypes } from './checkFiles.js';
import { ChosenFiles } from './ChosenFiles.js';
import { fileMessages } from './fileMessages.js';
import { useChosenFiles } from './useChosenFiles.js';

interface OwnProps extends FieldProps {
  /** The allowed types, as on a native input: `.pdf,image/*`. They are checked on a drop too. */
  accept?: string | undefined;
  /** The largest size of one file, in bytes. */
  maxSize?: number | undefined;
  /** The most files, with `multiple`. */
  maxFiles?: number | undefined;
  /** Shows how far an upload has come, from 0 to 100. */
  progress?: number | undefined;
  /**
   * Called with all the files at each change, unless one breaks a limit.
   * Return the upload's promise, and the field's state follows it.
   */
  onValueChange?: ((files: File[]) => unknown) | undefined;
}

/** The props of `FileInput`. `className` and `style` go to its wrapper, the rest to its `input`. */
export type FileInputProps = Omit<
  NativeProps<'input', OwnProps>,
  'type' | 'value' | 'defaultValue' | 'children'
>;

/** A native file input with an area to drop on, a list of the files, and limits that stop its form. */
export function FileInput(props: FileInputProps): ReactElement {
  const {
    maxSize,
    maxFiles = Infinity,
    progress,
    onValueChange,
    onChange,
    className,
    style,
    ref,
    ...rest
  } = props;
  const { accept, multiple = false } = rest;
  const words = useMessages(fileMessages);
  const locale = useLocale();
  const limitsId = useId();
  const input = useRef<HTMLInputElement>(null);
  const chosen = useChosenFiles(input);
  const [isOver, setOver] = useState(false);

  const limits = { accept, maxSize, maxFiles: multiple ? maxFiles : 1 };
  const fault = checkFiles(chosen.files, limits, locale, words);
  useLayoutEffect(() => input.current?.setCustomValidity(fault), [fault]);

  const sizeLimit = maxSize === undefined ? '' : words.fileSizeLimit(writeSize(maxSize, locale, Math.floor));
  const note = [writeTypes(accept), sizeLimit].filter(Boolean).join(' · ');
  const wired = useWiring(rest);
  const error = useOwnError(wired, fault);
  if (note) {
    wired.props['aria-describedby'] = clsx(wired.props['aria-describedby'] as string | undefined, limitsId);
    wired.props['data-ai-field-format'] ??= clsx(accept, sizeLimit);
  }

  const attributes = useNativeControl<HTMLInputElement>(
    {
      ...wired.props,
      type: 'file',
      ref: useMergedRef(input, ref),
      onChange(event: ChangeEvent<HTMLInputElement>) {
        chosen.take(event.currentTarget);
        onChange?.(event);
      },
    },
    {
      fieldType: 'file',
      className: 'cx-file-input',
      onChanged(control) {
        const files = [...(control.files ?? [])];
        const isSame =
          files.length === chosen.files.length && files.every((file) => chosen.files.includes(file));
        return isSame || checkFiles(files, limits, locale, words) ? undefined : onValueChange?.(files);
      },
      onReset: chosen.forget,
      onNewRecord: chosen.forget,
    },
  );

  return (
    <div className={clsx('cx-file', className)} style={style}>
      <div
        className="cx-file-area"
        data-dragging={isOver || undefined}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(!attributes.disabled);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          setOver(false);
          chosen.drop(event);
        }}
      >
        <span aria-hidden="true">{words.filePrompt(multiple)}</span>
        <bdi id={limitsId} className="cx-field-hint" aria-hidden="true" hidden={!note}>
          {note}
        </bdi>
        <input {...attributes} />
      </div>
      <ChosenFiles
        files={chosen.files}
        locale={locale}
        disabled={Boolean(attributes.disabled)}
        isRefused={(file) => Boolean(checkFile(file, limits, locale, words))}
        removeLabel={words.fileRemove}
        onRemove={chosen.remove}
      />
      {progress !== undefined && <Progress label={words.fileUploading} value={progress} />}
      {error}
    </div>
  );
}
