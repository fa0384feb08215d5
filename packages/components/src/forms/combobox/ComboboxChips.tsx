'use client';
import type { FieldOption } from '@cortexui/contract';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { formMessages } from '../formMessages.js';

interface Props {
  chosen: FieldOption[];
  /** Absent if the value cannot be changed. */
  onRemove: ((option: FieldOption) => void) | undefined;
  /** The text box, which follows the chips. */
  children: ReactNode;
}

/** The choices of a multiple combobox. Left and Right move between them, and Backspace or Delete removes one. */
export function ComboboxChips({ chosen, onRemove, children }: Props): ReactElement {
  const words = useMessages(formMessages);

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const { currentTarget, target, key } = event;
    const isInText = target instanceof HTMLInputElement && target.selectionEnd !== 0;
    if (!onRemove || isInText || event.nativeEvent.isComposing) return;
    const stops = [...currentTarget.querySelectorAll<HTMLElement>('button,input')];
    const index = stops.indexOf(target as HTMLElement);
    const isRtl = getComputedStyle(currentTarget).direction === 'rtl';

    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const next = stops[index + ((key === 'ArrowLeft') === isRtl ? 1 : -1)];
      if (next) event.preventDefault();
      next?.focus();
    } else if (key === 'Backspace' || key === 'Delete') {
      const isEmptyBox = key === 'Backspace' && !(target as HTMLInputElement).value;
      const option = chosen[index] ?? (isEmptyBox ? chosen.at(-1) : undefined);
      if (!option) return;
      event.preventDefault();
      stops[index + 1]?.focus();
      onRemove(option);
    }
  }

  return (
    <div role="presentation" className="cx-combobox-chips" onKeyDown={onKeyDown}>
      {chosen.map((option) => (
        <div key={option.value} className="cx-combobox-chip">
          <span>{option.label}</span>
          {onRemove && (
            <button
              type="button"
              tabIndex={-1}
              className="cx-combobox-remove"
              aria-label={words.comboboxRemove(option.label)}
              onClick={() => onRemove(option)}
            />
          )}
        </div>
      ))}
      {children}
    </div>
  );
}
