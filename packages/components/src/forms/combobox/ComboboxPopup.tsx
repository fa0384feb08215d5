'use client';
import type { FieldOption } from '@cortexui/contract';
import { useLayoutEffect, useRef, type ComponentProps, type ReactElement, type RefObject } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { placePopup } from '../../overlays/placePopup.js';
import { formMessages } from '../formMessages.js';
import { SHOWN_OPTIONS, type OptionList } from './useOptionList.js';

interface Props extends ComponentProps<'div'> {
  /** The id of the listbox. Each option's id is this, followed by its index. */
  id: string;
  anchor: RefObject<HTMLElement | null>;
  list: OptionList;
  chosen: FieldOption[];
  onPick: (option: FieldOption) => void;
}

/** A combobox's list. It stays inside the field in the DOM, so it shares the field's theme and modal. */
export function ComboboxPopup({ anchor, list, chosen, onPick, ...listbox }: Props): ReactElement {
  const words = useMessages(formMessages);
  const { shown, active, close } = list;
  const popup = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => (popup.current && anchor.current ? placePopup(popup.current, anchor.current, close) : undefined),
    [anchor, close],
  );
  useLayoutEffect(() => {
    popup.current?.querySelector('[data-highlighted]')?.scrollIntoView?.({ block: 'nearest' });
  }, [active]);

  return (
    // The focus stays in the text box.
    <div
      ref={popup}
      role="presentation"
      className="cx-combobox-popup cx-placed"
      onMouseDown={(event) => event.preventDefault()}
    >
      <div {...listbox} role="listbox" tabIndex={-1} className="cx-combobox-list">
        {shown.map((option, index) => (
          // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The text box takes the keys.
          <div
            key={option.value}
            id={listbox.id + index}
            role="option"
            aria-selected={chosen.some(({ value }) => value === option.value)}
            aria-disabled={option.disabled || undefined}
            data-highlighted={option === active ? '' : undefined}
            className="cx-combobox-option"
            onPointerMove={() => option.disabled || list.highlight(option)}
            onClick={() => option.disabled || onPick(option)}
          >
            {option.label}
          </div>
        ))}
      </div>
      <div role="status" className="cx-combobox-note">
        {shown.length === 0 ? words.comboboxEmpty : list.isCut && words.comboboxMore(SHOWN_OPTIONS)}
      </div>
    </div>
  );
}
