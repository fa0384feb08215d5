'use client';
import { toAttributes, useMergedRef, type NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useLayoutEffect, useRef, useState, useSyncExternalStore, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useMessages } from '../messages/useMessages.js';
import { keepOnTop } from '../overlays/topLayer.js';
import { ToastItem } from './ToastItem.js';
import { toastMessages } from './toastMessages.js';
import { createToastReader, NO_TOASTS } from './toastStore.js';
import { useToastFocus } from './useToastFocus.js';

interface ToasterOwnProps {
  /**
   * The part of the window where toasts appear.
   * @default 'bottom-center'
   */
  position?: `${'top' | 'bottom'}-${'start' | 'center' | 'end'}` | undefined;
}

/** The props of `Toaster`. */
export type ToasterProps = Omit<NativeProps<'div', ToasterOwnProps>, 'children'>;

/** An element that stays above the page and above any modal. There is none on the server. */
function useHost() {
  const [host, setHost] = useState<HTMLElement>();
  useLayoutEffect(() => {
    const element = document.createElement('div');
    element.className = 'cx-toast-layer';
    // oxlint-disable-next-line react/set-state-in-effect -- The host can only be made in a browser.
    setHost(element);
    return keepOnTop(element);
  }, []);
  return host;
}

/** Shows what `toast()` is given. Render it once, near the root of the app. */
export function Toaster({ position = 'bottom-center', ref, ...props }: ToasterProps): ReactElement | null {
  const words = useMessages(toastMessages);
  const [{ subscribe, read }] = useState(createToastReader);
  const toasts = useSyncExternalStore(subscribe, read, () => NO_TOASTS);
  const host = useHost();
  const region = useRef<HTMLDivElement>(null);
  const mergedRef = useMergedRef(region, ref);
  useToastFocus(region, toasts);

  if (!host) return null;
  const hasToasts = toasts.length > 0;
  return createPortal(
    <div
      // It is always there, because screen readers speak only changes to a live region that they already know.
      aria-live="polite"
      role={hasToasts ? 'region' : undefined}
      aria-label={hasToasts ? words.toastRegion : undefined}
      {...toAttributes(props)}
      ref={mergedRef}
      className={clsx('cx-toaster', position.replace(/(\w+)-/, 'cx-toaster-$1 cx-toaster-'), props.className)}
    >
      {toasts.map((shown) => (
        <ToastItem key={shown.serial} shown={shown} />
      ))}
    </div>,
    host,
  );
}
