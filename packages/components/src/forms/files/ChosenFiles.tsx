'use client';
import type { ReactElement } from 'react';
import { writeSize } from './checkFiles.js';

interface ChosenFilesProps {
  files: File[];
  locale: string | undefined;
  disabled: boolean;
  isRefused: (file: File) => boolean;
  removeLabel: (name: string) => string;
  onRemove: (file: File) => void;
}

/** The files that a `FileInput` holds. Agents skip the list, because its names are the field's value. */
export function ChosenFiles(props: ChosenFilesProps): ReactElement | null {
  const { files, locale, disabled, isRefused, removeLabel, onRemove } = props;
  if (files.length === 0) return null;
  return (
    <ul className="cx-file-list" data-ai-hidden="true">
      {files.map((file, index) => (
        <li key={index} data-refused={isRefused(file) || undefined}>
          <span className="cx-file-name">
            <bdi>{file.name}</bdi>
          </span>
          <bdi className="cx-file-size">{writeSize(file.size, locale)}</bdi>
          <button
            type="button"
            className="cx-icon-button"
            aria-label={removeLabel(file.name)}
            disabled={disabled}
            onClick={() => onRemove(file)}
          >
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <path d="m4 4 8 8m0-8-8 8" />
            </svg>
          </button>
        </li>
      ))}
    </ul>
  );
}
