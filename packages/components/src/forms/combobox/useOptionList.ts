'use client';
import type { FieldOption } from '@cortexui/contract';
import { useCallback, useMemo, useState } from 'react';
import { fold, hasWords, wordsOf } from '../../search/words.js';

/** The most options shown at once. Typing reaches the rest, and agents see them all. */
export const SHOWN_OPTIONS = 300;

export interface OptionList {
  isOpen: boolean;
  /** What has been typed since the list opened, if anything. */
  query: string | undefined;
  shown: FieldOption[];
  /** True if more options match than are shown. */
  isCut: boolean;
  /** The highlighted option, which Enter chooses. */
  active: FieldOption | undefined;
  /** Opens the list if it is closed, and highlights an option. */
  highlight: (option: FieldOption | undefined) => void;
  /** Highlights the next or the previous enabled option, wrapping at the ends. */
  move: (step: 1 | -1) => void;
  search: (query: string) => void;
  /** Closes the list, and discards what was typed. */
  close: () => void;
}

/** The state of a combobox's list: whether it is open, which options match, and which one is highlighted. */
export function useOptionList(options: readonly FieldOption[], isEditable: boolean): OptionList {
  const [open, setOpen] = useState<{ query?: string; value?: string | undefined }>();
  if (open && !isEditable) setOpen(undefined);
  const isOpen = Boolean(open);
  const query = open?.query;

  const labels = useMemo(() => (isOpen ? options.map(({ label }) => fold(label)) : []), [isOpen, options]);
  const words = wordsOf(query ?? '');
  const matches = isOpen ? options.filter((_, index) => hasWords(labels[index] ?? '', words)) : [];
  // An option that was typed in full comes first, so that Enter after "Niger" does not choose "Nigeria".
  const phrase = words.join(' ');
  const exact = phrase ? options[labels.indexOf(phrase)] : undefined;
  if (exact) matches.unshift(...matches.splice(matches.indexOf(exact), 1));
  const shown = matches.slice(0, SHOWN_OPTIONS);
  const enabled = shown.filter(({ disabled }) => !disabled);
  const active =
    enabled.find(({ value }) => value === open?.value) ?? (words.length > 0 ? enabled[0] : undefined);

  const close = useCallback(() => setOpen(undefined), []);
  const highlight = (option: FieldOption | undefined) =>
    setOpen((now) => (now && now.value === option?.value ? now : { ...now, value: option?.value }));

  function move(step: 1 | -1) {
    const among = isOpen ? enabled : options.slice(0, SHOWN_OPTIONS).filter(({ disabled }) => !disabled);
    const next = active ? among.indexOf(active) + step : Math.min(step, 0);
    highlight(among.at(next % among.length));
  }

  return {
    isOpen,
    query,
    shown,
    isCut: matches.length > shown.length,
    active,
    highlight,
    move,
    search: (typed) => setOpen({ query: typed }),
    close,
  };
}
