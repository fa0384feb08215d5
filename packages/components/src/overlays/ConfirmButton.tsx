'use client';
import type { ReactElement } from 'react';
import { ActionButton, type ActionButtonProps } from '../actions/ActionButton.js';
import type { Confirmation } from './ConfirmDialog.js';
import { useConfirmation } from './useConfirmation.js';

/** The props of `ConfirmButton`. */
export type ConfirmButtonProps = ActionButtonProps & {
  /** What a person is asked. `onClick`, `onAction` and the submission of a form all wait for their yes. */
  confirm: Confirmation;
};

/** An `ActionButton` that asks first. Whoever starts it, a person is asked exactly once. */
export function ConfirmButton({ confirm, ...props }: ConfirmButtonProps): ReactElement {
  const [guarded, dialog] = useConfirmation(props, confirm, props.variant === 'danger');
  return (
    <>
      <ActionButton {...guarded} />
      {dialog}
    </>
  );
}
