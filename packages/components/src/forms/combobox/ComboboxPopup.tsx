'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import type { FieldOption } from '@cortexui/contract';
import { useLayoutEffect, useRef, type ReactElement, type RefObject } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { placePopup } from '../../overlays/placePopup.js';
import { formMessages } from '../formMessages.js';

/** The most options shown at once. Typing reaches the rest, and agents see them all. */
export const SHOWN_OPTIONS = 300;

interface Props {
  anchor: RefObject<HTMLElement | null>;
  name: { 'aria-label': string | undefined; 'aria-labelledby': string | undefined };
}

function More() {
  const words = useMessages(formMessages);
  const isCut = Base.useFilteredItems().length >= SHOWN_OPTIONS;
  return <Base.Status className="cx-combobox-note">{isCut && words.comboboxMore(SHOWN_OPTIONS)}</Base.Status>;
}

/**
 * A combobox's list. It stays inside the field in the DOM, so it shares its theme and its modal.
 * Base UI's own popup is left out, because it hides the rest of the page from screen readers and agents.
 */
export function ComboboxPopup({ anchor, name }: Props): ReactElement {
  const words = useMessages(formMessages);
  const popup = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => (popup.current && anchor.current ? placePopup(popup.current, anchor.current) : undefined),
    [anchor],
  );
  return (
    // The focus stays in the text box.
    <div
      ref={popup}
      role="presentation"
      className="cx-combobox-popup cx-placed"
      onMouseDown={(event) => event.preventDefault()}
    >
      <Base.Empty className="cx-combobox-note">{words.comboboxEmpty}</Base.Empty>
      <Base.List className="cx-combobox-list" {...name}>
        {(option: FieldOption) => (
          <Base.Item
            key={option.value}
            value={option}
            disabled={option.disabled}
            className="cx-combobox-option"
          >
            {option.label}
          </Base.Item>
        )}
      </Base.List>
      <More />
    </div>
  );
}
