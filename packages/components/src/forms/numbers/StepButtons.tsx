'use client';
import type { ReactElement } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { numberMessages } from './numberMessages.js';

/** A number field's arrows, for a pointer. A keyboard has the arrow keys, and an agent gives the value. */
export function StepButtons({ onStep }: { onStep: (count: number) => void }): ReactElement {
  const words = useMessages(numberMessages);
  const button = (count: number, label: string, path: string) => (
    <button
      type="button"
      tabIndex={-1}
      className="cx-icon-button"
      aria-label={label}
      // Focus stays where it is, so a phone does not open its keyboard.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onStep(count)}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
  return (
    <span className="cx-number-steps" data-ai-hidden="true">
      {button(-1, words.numberDecrease, 'M4 8h8')}
      {button(1, words.numberIncrease, 'M4 8h8M8 4v8')}
    </span>
  );
}
