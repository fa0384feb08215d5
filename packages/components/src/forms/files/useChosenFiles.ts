'use client';
import { AGENT_ACTIVE } from '@cortexui/contract/internal';
import { useLayoutEffect, useRef, useState, type DragEvent, type RefObject } from 'react';
import { folders } from './checkFiles.js';
import { setFiles } from './setFiles.js';

interface ChosenFiles {
  files: File[];
  /** Call it as the input changes. It joins a person's new choice to the files that were there. */
  take: (input: HTMLInputElement) => void;
  drop: (event: DragEvent) => void;
  remove: (file: File) => void;
  forget: () => void;
}

const isSame = (a: File, b: File) =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

/** A native input's files. They are stored only there, so any form sends what is listed. */
export function useChosenFiles(input: RefObject<HTMLInputElement | null>): ChosenFiles {
  const [files, setChosen] = useState<File[]>([]);
  const isRemoving = useRef(false);

  // Shows a choice that was made in the server's HTML, before hydration.
  useLayoutEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- Only the input knows.
    if (input.current?.files?.length) setChosen([...input.current.files]);
  }, [input]);

  function change(next: File[]) {
    if (!input.current) return;
    setFiles(input.current, next);
    input.current.dispatchEvent(new Event('change', { bubbles: true }));
  }

  return {
    files,
    take(control) {
      const given = [...(control.files ?? [])];
      // An agent replaces all the files. A person who cancels the picker keeps them.
      const isWhole =
        isRemoving.current || control.closest(`[${AGENT_ACTIVE}]`) || (!control.multiple && given.length > 0);
      const kept = isWhole ? [] : files.filter((file) => !given.some((other) => isSame(file, other)));
      setFiles(control, [...kept, ...given]);
      setChosen([...kept, ...given]);
    },
    drop(event) {
      event.preventDefault();
      const dropped = [...event.dataTransfer.files];
      [...(event.dataTransfer.items ?? [])]
        .filter(({ kind }) => kind === 'file')
        .forEach((item, index) => {
          const file = dropped[index];
          if (file && item.webkitGetAsEntry?.()?.isDirectory) folders.add(file);
        });
      if (dropped.length > 0 && !input.current?.matches(':disabled')) change(dropped);
    },
    remove(file) {
      isRemoving.current = true;
      change(files.filter((other) => other !== file));
      isRemoving.current = false;
      input.current?.focus();
    },
    forget() {
      if (input.current) setFiles(input.current, []);
      setChosen([]);
    },
  };
}
