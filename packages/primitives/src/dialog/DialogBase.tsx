'use client';
import {
  useEffect,
  useLayoutEffect,
  useReducer,
  useRef,
  type KeyboardEvent,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import type { ContractProps, NativeProps } from '../emit/props.js';
import { toAttributes } from '../emit/toAttributes.js';
import { useMergedRef } from '../emit/useMergedRef.js';
import { OutsideFields } from '../field/InFieldContext.js';
import { useScopedElement } from '../scope/useScopedElement.js';
import { showModal } from './showModal.js';

interface DialogProps extends ContractProps {
  /** Names the dialog. */
  id?: string | undefined;
  /** Whether the dialog is shown, as a modal. */
  open?: boolean | undefined;
  /** Called when the person asks to close it, as with Escape. Set `open` to false in answer. */
  onClose?: (() => void) | undefined;
}

/** The props of `DialogBase`. */
export type DialogBaseProps = NativeProps<'dialog', DialogProps>;

/** An unstyled, controlled, modal `dialog` that carries the contract. It works in jsdom with no mocks. */
export function DialogBase({
  open = false,
  onClose,
  onCancel,
  onKeyDown,
  ref,
  ...props
}: DialogBaseProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  // The browser may close a dialog unasked. It opens again unless `open` follows.
  const [forcedCloses, countForcedClose] = useReducer((count: number) => count + 1, 0);
  const close = useRef<() => void>(undefined);
  // Before paint, so that the dialog never shows a frame with the wrong content.
  useLayoutEffect(() => {
    close.current = open && dialog.current ? showModal(dialog.current) : close.current;
    return open ? close.current : undefined;
  }, [open, forcedCloses]);
  // React puts focus back where it was before a commit, which jsdom allows even inside a closed dialog.
  useEffect(() => {
    if (!open) close.current?.();
  }, [open]);

  const attributes = toAttributes(props);
  attributes['data-ai-role'] ??= 'modal';
  attributes['data-ai-id'] ??= props.id;
  attributes['data-ai-state'] ??= open ? 'expanded' : 'idle';
  attributes['aria-modal'] ??= true;
  attributes.ref = useMergedRef(dialog, ref);

  attributes.onKeyDown = (event: KeyboardEvent<HTMLDialogElement>) => {
    onKeyDown?.(event);
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    // During IME composition, Escape belongs to the composition. Safari marks that by key code alone.
    if (!event.nativeEvent.isComposing && event.keyCode !== 229) onClose?.();
  };
  attributes.onCancel = (event: SyntheticEvent<HTMLDialogElement>) => {
    if (event.target !== event.currentTarget) return;
    onCancel?.(event);
    if (event.defaultPrevented || !event.cancelable) return;
    event.preventDefault();
    onClose?.();
  };
  attributes.onClose = (event: SyntheticEvent<HTMLDialogElement>) => {
    if (event.target !== event.currentTarget || !open || event.currentTarget.open) return;
    countForcedClose();
    onClose?.();
  };
  return <OutsideFields>{useScopedElement('dialog', attributes)}</OutsideFields>;
}
