'use client';
import { AGENT_ACTIVE } from '@cortexui/contract/internal';
import { useEntity } from '@cortexui/primitives';
import type { ActionProps } from '@cortexui/primitives/internal';
import { useRef, useState, type MouseEvent, type ReactNode, type SyntheticEvent } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { describe, Question, type Confirmation } from './ConfirmDialog.js';
import { readLook, rootOf } from './usePopupContainer.js';

interface Asking {
  control: HTMLElement;
  /** The operation and the record that the person is being asked about. */
  subject: string;
}

const stop = (event: SyntheticEvent) => event.stopPropagation();

/** React bubbles events out of a portal, which would trigger a clickable row or a menu. */
const CONTAINED = { onClick: stop, onDoubleClick: stop, onKeyDown: stop, onFocus: stop, onBlur: stop };

/** The form that a control would submit, if that form is invalid. */
function findInvalidForm(control: HTMLElement) {
  const { form, type, formNoValidate } = control as HTMLButtonElement;
  if (type !== 'submit' || !form || form.noValidate || formNoValidate) return undefined;
  const controls = [...form.elements] as HTMLInputElement[];
  return controls.some(({ willValidate, validity }) => willValidate && !validity.valid) ? form : undefined;
}

/**
 * Puts a question between a click and an action. Gives the action's props with the question in place, and the
 * dialog, which exists only while it is asking. A yes clicks the control again, so the action runs as any other.
 */
export function useConfirmation<Props extends ActionProps<never>>(
  props: Props,
  confirm: Confirmation | undefined,
  isDanger: boolean,
): [Props, ReactNode] {
  const [question, setQuestion] = useState<Asking>();
  const hasYes = useRef(false);
  const record = useEntity(props);
  if (!confirm) return [props, null];

  const action = props['data-ai-action'] ?? props.action ?? '';
  const subject = JSON.stringify([action, record]);
  const state = props['data-ai-state'] ?? props.state;
  const isInert = props.disabled || state === 'disabled' || state === 'loading';
  if (question && (question.subject !== subject || isInert)) setQuestion(undefined);

  function onClick(event: MouseEvent<HTMLElement>) {
    const control = event.currentTarget;
    if (hasYes.current || control.getAttribute(AGENT_ACTIVE) === 'confirmed') {
      return props.onClick?.(event as never);
    }
    event.preventDefault();
    // Nobody is asked about a form that cannot be sent.
    if (findInvalidForm(control)?.reportValidity() !== false) setQuestion({ control, subject });
  }

  function proceed({ control }: Asking) {
    // Closed first, so that focus is back on the page when the action starts.
    flushSync(() => setQuestion(undefined));
    hasYes.current = true;
    control.click();
    hasYes.current = false;
  }

  const guarded = {
    'aria-haspopup': 'dialog',
    ...props,
    confirmationRequired: true,
    description: props.description ?? describe(confirm),
    onClick,
  };
  const dialog =
    question &&
    createPortal(
      <Question
        open
        // Agents must call the action itself, which carries the guard.
        isForPersonOnly
        {...confirm}
        {...record}
        {...readLook(question.control)}
        {...CONTAINED}
        action={action}
        variant={isDanger ? 'danger' : 'primary'}
        onConfirm={() => proceed(question)}
        onCancel={() => setQuestion(undefined)}
      />,
      rootOf(question.control),
    );
  return [guarded, dialog];
}
