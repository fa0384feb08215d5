'use client';
import { ButtonBase, type ContractProps } from '@cortexui/primitives';
import { useScopedElement, type NativeProps, wrapText } from '@cortexui/primitives/internal';
import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type FocusEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useMessages } from '../messages/useMessages.js';
import { useContainer } from '../scope/useContainer.js';
import { useScopedId } from '../scope/useScopedId.js';
import { displayMessages } from './displayMessages.js';
import { useIsInBrowser } from './useLocale.js';

interface StatusBannerOwnProps extends ContractProps {
  /** Names the banner. Its close button is `<id>-dismiss`. */
  id?: string | undefined;
  /**
   * The kind of message. `success` and `error` are also its state, and `error` interrupts a screen reader.
   * @default 'info'
   */
  variant?: 'info' | 'success' | 'warning' | 'error' | undefined;
  /** A first line, in bold. */
  title?: ReactNode;
  /** Controls shown after the message, such as a retry button. */
  actions?: ReactNode;
  /** Adds a close button. The banner stays until you stop rendering it. */
  onDismiss?: (() => unknown) | undefined;
}

/** The props of `StatusBanner`. */
export type StatusBannerProps = NativeProps<'div', StatusBannerOwnProps>;

/** Screen readers speak changes to a polite region, but mostly not one that arrives with its text already in it. */
function useAnnounceArrival(isPolite: boolean) {
  const message = useRef<HTMLDivElement & { ariaNotify?: (text: string) => void }>(null);
  const [arrivedLate] = useState(useIsInBrowser());
  const isDue = useRef(arrivedLate && isPolite);
  useEffect(() => {
    if (isDue.current) message.current?.ariaNotify?.(message.current.textContent.trim());
    isDue.current = false;
  }, []);
  return message;
}

/** Props for a button that removes itself, so that focus goes back to where it came from and is not lost. */
function useFocusReturn() {
  const origin = useRef<HTMLElement>(null);
  const ref = useCallback(
    (button: HTMLButtonElement) => () => {
      const page = button.ownerDocument;
      if (!button.matches(':focus')) return;
      // Wait until the button has gone, and the app has had its chance to move focus.
      queueMicrotask(
        () => page.activeElement === page.body && origin.current?.focus({ preventScroll: true }),
      );
    },
    [],
  );
  const onFocus = ({ relatedTarget }: FocusEvent) => {
    if (relatedTarget instanceof HTMLElement) origin.current = relatedTarget;
  };
  return { ref, onFocus };
}

/** A message that stays on the page and is announced. While empty, it takes no room. */
export function StatusBanner({
  variant,
  title,
  actions,
  onDismiss,
  children,
  ...props
}: StatusBannerProps): ReactElement {
  const words = useMessages(displayMessages);
  const attributes = useContainer(`cx-banner cx-banner-${variant ?? 'info'}`, props);
  const isEmpty = !title && !children && children !== 0;
  const isOutcome = !isEmpty && (variant === 'success' || variant === 'error');
  const state = (attributes['data-ai-state'] ??= isOutcome ? variant : 'idle');
  const id = useScopedId(props.id);
  attributes['data-ai-role'] ??= 'status';
  attributes['data-ai-id'] ??= id;
  attributes.role ??= state === 'error' || variant === 'error' ? 'alert' : 'status';
  const message = useAnnounceArrival(attributes.role === 'status');
  const focusReturn = useFocusReturn();

  attributes.children = !isEmpty && (
    <>
      {title ? (
        <div key="titled" ref={message} className="cx-banner-message">
          <strong className="cx-banner-title">{title}</strong> {wrapText(children)}
        </div>
      ) : (
        <div ref={message} className="cx-banner-message">
          {children}
        </div>
      )}
      {actions && <div className="cx-banner-actions">{actions}</div>}
      {onDismiss && (
        <ButtonBase
          {...focusReturn}
          action={`${props.id ?? 'status'}-dismiss`}
          aria-label={words.bannerDismiss}
          className="cx-banner-dismiss"
          onAction={() => onDismiss()}
        />
      )}
    </>
  );
  return useScopedElement('div', attributes);
}
