import './messages.css';
import { Section } from '@cortexui/components';
import { useCallback, useEffect, useRef, useState } from 'react';
import { useApi } from '../data/useApi.js';
import { useQuery } from '../data/useQuery.js';
import { Page } from '../layout/Page.js';
import { MessageItem } from './MessageItem.js';

/** A list that loads more as its end comes into view. Its section is `loading` meanwhile, so an agent waits. */
export function MessageListScreen() {
  const api = useApi();
  const [batches, setBatches] = useState(1);
  const { data, error, isLoading, reload } = useQuery(
    useCallback(() => api.listMessages(batches), [api, batches]),
  );
  const end = useRef<HTMLParagraphElement>(null);
  const canLoad = !isLoading && data?.hasMore;

  useEffect(() => {
    if (!canLoad || !end.current) return;
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) setBatches(batches + 1);
      },
      { rootMargin: '200px' },
    );
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [canLoad, batches]);

  return (
    <Page id="message-list" title="Messages" query={{ isLoading: isLoading && !data, error }}>
      <Section id="inbox" aria-label="Inbox" state={isLoading ? 'loading' : undefined}>
        <ul className="bo-messages">
          {data?.messages.map((message) => (
            <MessageItem key={message.id} message={message} onChange={reload} />
          ))}
        </ul>
        <p ref={end} className="bo-muted bo-list-end">
          {isLoading ? 'Loading…' : data?.hasMore === false && 'There are no older messages.'}
        </p>
      </Section>
    </Page>
  );
}
