'use client';
import { useSyncExternalStore } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { displayMessages } from './displayMessages.js';

const subscribe = () => () => {};

/** False on the server and while hydrating. */
export function useIsInBrowser(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}

/** The locale to write in: `undefined` is the browser's. A server cannot know it, so hydration starts from a default. */
export function useLocale(own?: string): string | undefined {
  const { locale } = useMessages(displayMessages);
  const isInBrowser = useIsInBrowser();
  return own ?? locale ?? (isInBrowser ? undefined : 'en-US');
}
