'use client';
import { ActionError } from '@cortexui/primitives';
import type { ReactElement, RefObject } from 'react';
import { ActionButton } from '../actions/ActionButton.js';
import { useMessages } from '../messages/useMessages.js';
import { navigationMessages } from './navigationMessages.js';

interface StepperControlsProps {
  id: string;
  panel: RefObject<HTMLElement | null>;
  onBack: (() => unknown) | undefined;
  onNext: (() => unknown) | undefined;
}

function assertValid(panel: HTMLElement | null, message: string) {
  const controls = panel?.querySelectorAll<HTMLInputElement>('input,select,textarea') ?? [];
  const invalid = [...controls].filter(
    (control) =>
      control.willValidate && !control.validity.valid && !control.closest('.cx-step-content[hidden]'),
  );
  if (invalid.length === 0) return;
  invalid[0]?.reportValidity();
  // The browser's own message can quote the value, which may be a secret, so only a missing one is passed on.
  const fields = invalid
    .filter(({ name }) => name)
    .map(
      ({ name, validity, validationMessage }) =>
        [name, validity.valueMissing ? validationMessage : message] as const,
    );
  throw new ActionError('invalid-input', { message, fields: Object.fromEntries(fields) });
}

export function StepperControls({ id, panel, onBack, onNext }: StepperControlsProps): ReactElement {
  const words = useMessages(navigationMessages);
  return (
    <div className="cx-stepper-controls">
      {onBack && (
        <ActionButton action={`${id}-back`} actionType="navigate" variant="secondary" onAction={onBack}>
          {words.stepperBack}
        </ActionButton>
      )}
      {onNext && (
        <ActionButton
          action={`${id}-next`}
          actionType="navigate"
          onAction={() => {
            assertValid(panel.current, words.stepperInvalid);
            return onNext();
          }}
        >
          {words.stepperNext}
        </ActionButton>
      )}
    </div>
  );
}
