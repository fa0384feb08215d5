import type { ComponentProps, MouseEvent } from 'react';
import { useHistory } from './useHistory.js';

/** A real link that changes the page with no reload. Your router's own link fits wherever this one is used. */
export function Link({ href, onClick, children, ...props }: ComponentProps<'a'> & { href: string }) {
  const { navigate } = useHistory();

  function follow(event: MouseEvent<HTMLAnchorElement>) {
    onClick?.(event);
    const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (event.defaultPrevented || opensElsewhere) return;
    event.preventDefault();
    navigate(href);
  }

  return (
    <a {...props} href={href} onClick={follow}>
      {children}
    </a>
  );
}
