'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import type { FieldOption } from '@cortexui/contract';
import type { ReactElement, RefObject } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { formMessages } from '../formMessages.js';

/** The most options shown at once. Typing reaches the rest, and agents see them all. */
export const SHOWN_OPTIONS = 300;

interface Props {
  container: RefObject<HTMLElement | null>;
  name: { 'aria-label': string | undefined; 'aria-labelledby': string | undefined };
}

/** In the top layer, no dialog or scrolling parent can cover or clip it. jsdom has no such layer. */
function raise(element: HTMLElement | null) {
  if (!element?.showPopover) return;
  element.popover = 'manual';
  if (element.isConnected) element.showPopover();
}

function More() {
  const words = useMessages(formMessages);
  const isCut = Base.useFilteredItems().length >= SHOWN_OPTIONS;
  return <Base.Status className="cx-combobox-note">{isCut && words.comboboxMore(SHOWN_OPTIONS)}</Base.Status>;
}

/** A combobox's list. It stays inside the field in the DOM, so it shares its theme and its modal. */
export function ComboboxPopup({ container, name }: Props): ReactElement {
  const words = useMessages(formMessages);
  return (
    <Base.Portal container={container}>
      <Base.Positioner ref={raise} positionMethod="fixed" sideOffset={4} className="cx-combobox-positioner">
        <Base.Popup className="cx-combobox-popup">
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
        </Base.Popup>
      </Base.Positioner>
    </Base.Portal>
  );
}
