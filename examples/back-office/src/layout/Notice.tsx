import { StatusBanner } from '@cortexui/components';
import { createContext, use, useCallback, useEffect, useState, type ReactNode, type RefObject } from 'react';
import { useHistory, useLocation } from '../routing/useHistory.js';

interface Message {
  text: string;
  visit: number;
}

const MessageContext = createContext<Message | null>(null);
const AnnounceContext = createContext<(text: string) => void>(() => {});

export function NoticeProvider({ children }: { children: ReactNode }) {
  const { getLocation } = useHistory();
  const [message, setMessage] = useState<Message | null>(null);
  const announce = useCallback(
    (text: string) => setMessage({ text, visit: getLocation().visit }),
    [getLocation],
  );
  return (
    <AnnounceContext value={announce}>
      <MessageContext value={message}>{children}</MessageContext>
    </AnnounceContext>
  );
}

/** Gives a function that tells people and agents what was done. The news stays until they leave the page. */
export const useAnnounce = () => use(AnnounceContext);

export function Notice({ screen }: { screen: RefObject<HTMLElement | null> }) {
  const announce = useAnnounce();
  const message = use(MessageContext);
  const { visit } = useLocation();
  const current = message?.visit === visit ? message : null;

  // What was done may have removed the control that did it, and focus with it.
  useEffect(() => {
    if (current && document.activeElement === document.body) screen.current?.focus();
  }, [current, screen]);

  return (
    <StatusBanner id="notice" variant="success" onDismiss={() => announce('')}>
      {current?.text}
    </StatusBanner>
  );
}
