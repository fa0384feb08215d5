'use client';
import type { ActionContext, SafetyProps } from '@cortexui/primitives';
import { toAttributes, type Attributes, type Named, wrapText } from '@cortexui/primitives/internal';
import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { ActionButton } from '../actions/ActionButton.js';
import { useMessages } from '../messages/useMessages.js';
import { Modal, type ModalProps } from './Modal.js';
import { overlayMessages } from './overlayMessages.js';

/** What a person is asked. */
export interface Confirmation {
  /** The question, such as "Delete this customer?". */
  title: ReactNode;
  /** What will happen. */
  message?: ReactNode;
  /** The text of the button that says yes. Use a verb: "Delete". */
  confirmLabel?: string | undefined;
  /** The text of the button that says no. */
  cancelLabel?: string | undefined;
}

interface ConfirmDialogOwnProps
  extends
    Omit<ModalProps, 'title' | 'footer' | 'closeButton' | 'onClose' | 'onCancel' | 'onError'>,
    Confirmation,
    SafetyProps {
  /** The operation in question. The buttons are named `confirm-<action>` and `cancel-<action>`. */
  action?: string | undefined;
  /**
   * The look of the confirm button. `danger` also sets `risk="high"` unless you give a risk.
   * @default 'primary'
   */
  variant?: 'primary' | 'danger' | undefined;
  /** Runs on yes, as `onAction` does. Set `open` to false when it is done; a failure shows in the dialog. */
  onConfirm?: ((context: ActionContext) => unknown) | undefined;
  /** Runs on no and on Escape, but not while `onConfirm` is running. Set `open` to false in answer. */
  onCancel?: (() => void) | undefined;
  /** Receives what `onConfirm` threw. Without it, anything but an `ActionError` is logged. */
  onError?: ((error: unknown) => void) | undefined;
}

/** The props of `ConfirmDialog`. It needs a name: `action` or `data-ai-action`. */
export type ConfirmDialogProps = ConfirmDialogOwnProps & Named;

/** What describes the operation, and so belongs on the button that runs it. */
const OF_OPERATION =
  /^axag-|^data-ai-(action(-type)?|risk|idempotent|side-effects|rate-limit|approval-roles|(pre|post)conditions|(confirmation|approval)-required)$/;

/** The question as text, for the guard to show when an agent calls. */
export function describe({ title, message }: Confirmation): string | undefined {
  return [title, message].filter((part) => typeof part === 'string').join(' ') || undefined;
}

/** Asks before an operation. An agent that triggers its confirm button needs a person's yes. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactElement {
  return <Question {...props} isForPersonOnly={false} />;
}

/** `ConfirmDialog`, whose confirm button may be hidden from agents. */
export function Question({
  title,
  message,
  confirmLabel,
  cancelLabel,
  variant,
  state,
  result,
  onConfirm,
  onCancel,
  onError,
  children,
  isForPersonOnly,
  ...props
}: ConfirmDialogProps & { isForPersonOnly: boolean }): ReactElement {
  const words = useMessages(overlayMessages);
  const messageId = useId();
  const [run, setRun] = useState<object>();
  if (run && !props.open) setRun(undefined);

  const dialog: Attributes = {};
  const operation: Attributes = {};
  for (const [name, value] of Object.entries(toAttributes(props))) {
    (OF_OPERATION.test(name) ? operation : dialog)[name] = value;
  }
  const action = operation['data-ai-action'];
  if (!props.id) dialog['data-ai-id'] ??= `${action}-dialog`;
  const isBusy = Boolean(run) || state === 'loading';

  function confirm(context: ActionContext) {
    const returned = onConfirm?.(context) as PromiseLike<unknown> | undefined;
    if (typeof returned?.then === 'function') {
      const end = () => setRun((current) => (current === returned ? undefined : current));
      setRun(returned);
      returned.then(end, end);
    }
    return returned;
  }

  return (
    <Modal
      role="alertdialog"
      size="small"
      aria-describedby={message ? messageId : undefined}
      {...(dialog as object)}
      title={title}
      closeButton={false}
      // Leaving now would hide how the operation ends.
      onClose={() => isBusy || onCancel?.()}
      footer={
        <>
          <ActionButton
            action={`cancel-${action}`}
            actionType="read"
            variant="secondary"
            label={cancelLabel ?? words.dialogCancel}
            disabled={isBusy}
            // oxlint-disable-next-line jsx-a11y/no-autofocus -- A dialog that asks starts on the safe answer.
            autoFocus
            onClick={() => onCancel?.()}
          />
          <ActionButton
            confirmationRequired
            aiHidden={isForPersonOnly || undefined}
            description={dialog['data-ai-description'] ?? describe({ title, message })}
            {...(operation as object)}
            data-ai-action={`confirm-${action}`}
            variant={variant}
            state={state}
            result={result}
            label={confirmLabel ?? words.dialogConfirm}
            onAction={confirm}
            onError={onError}
          />
        </>
      }
    >
      {message && (
        <div id={messageId} className="cx-modal-message">
          {message}
        </div>
      )}
      {wrapText(children)}
    </Modal>
  );
}
