'use client';
import { ButtonBase, DialogBase, type DialogBaseProps } from '@cortexui/primitives';
import { useMergedRef } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useId, useRef, type ReactElement, type ReactNode } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { HeadingLevelContext } from '../structure/HeadingLevelContext.js';
import { overlayMessages } from './overlayMessages.js';
import { useDialogContent } from './useDialogContent.js';

/** The props of `Modal`. */
export interface ModalProps extends Omit<DialogBaseProps, 'title'> {
  /** The heading, which also names the dialog. */
  title: ReactNode;
  /** Buttons that stay in view below the content. */
  footer?: ReactNode;
  /**
   * The width of the dialog.
   * @default 'medium'
   */
  size?: 'small' | 'medium' | 'large' | undefined;
  /** Makes it a drawer, at this edge of the window. `start` and `end` follow the writing direction. */
  side?: 'start' | 'end' | 'top' | 'bottom' | undefined;
  /**
   * Whether there is a button in the corner, named `<id>-close`, that calls `onClose`.
   * @default true
   */
  closeButton?: boolean | undefined;
  /**
   * Keeps the content in the DOM while closed, with its state, where `cortexui scan` can read it too.
   * @default false
   */
  keepMounted?: boolean | undefined;
}

/** Content that overflows joins the tab order, so that a keyboard can scroll it. */
function focusableWhileScrolling(body: HTMLElement | null) {
  if (!body || typeof ResizeObserver === 'undefined') return undefined;
  const update = () => {
    if (body.scrollHeight > body.clientHeight) body.tabIndex = 0;
    else if (!body.matches(':focus')) body.removeAttribute('tabindex');
  };
  update();
  const observer = new ResizeObserver(update);
  observer.observe(body);
  return () => observer.disconnect();
}

/** A native modal dialog. While it is open, people and agents can reach only what is inside it. */
export function Modal({
  title,
  footer,
  size = 'medium',
  side,
  closeButton = true,
  keepMounted = false,
  children,
  ref,
  ...props
}: ModalProps): ReactElement {
  const words = useMessages(overlayMessages);
  const dialog = useRef<HTMLDialogElement>(null);
  const hasContent = useDialogContent(dialog, Boolean(props.open)) || keepMounted;
  const fallbackId = useId();
  const headingId = `${props.id?.replace(/\s/g, '_') ?? fallbackId}-title`;
  const name = props['data-ai-id'] ?? props.aiId ?? props.id ?? 'dialog';
  const { onClose } = props;

  return (
    <DialogBase
      {...props}
      aria-labelledby={
        props['aria-labelledby'] ?? (hasContent && !props['aria-label'] ? headingId : undefined)
      }
      ref={useMergedRef(dialog, ref)}
      className={clsx(
        'cx-modal',
        size !== 'medium' && `cx-modal-${size}`,
        side && `cx-drawer cx-drawer-${side}`,
        props.className,
      )}
    >
      {hasContent && (
        <HeadingLevelContext value={3}>
          <h2 id={headingId} className="cx-modal-title">
            {title}
          </h2>
          <div ref={focusableWhileScrolling} className="cx-modal-body">
            {children}
          </div>
          {footer && <div className="cx-modal-footer">{footer}</div>}
          {/* Last, so that focus starts on the content. */}
          {closeButton && onClose && (
            <ButtonBase
              action={`${name}-close`}
              actionType="read"
              className="cx-modal-close"
              aria-label={words.dialogClose}
              onClick={() => onClose()}
            >
              <svg viewBox="0 0 16 16" aria-hidden="true">
                <path d="m4 4 8 8m0-8-8 8" />
              </svg>
            </ButtonBase>
          )}
        </HeadingLevelContext>
      )}
    </DialogBase>
  );
}
