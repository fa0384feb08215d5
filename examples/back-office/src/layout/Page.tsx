import { Breadcrumbs, Screen, StatusBanner, type ScreenProps } from '@cortexui/components';
import { useEffect, useRef } from 'react';
import { Link } from '../routing/Link.js';
import { useLocation } from '../routing/useHistory.js';

interface PageProps extends Omit<ScreenProps, 'title'> {
  title: string;
  /** The list that this page belongs to. */
  parent?: { label: string; href: string };
  /** The data that the page cannot be shown without. An agent that comes here waits for it. */
  query?: { isLoading: boolean; error: string | undefined };
}

/** A `Screen` that also does what a page load would: it sets the title, scrolls up and takes focus. */
export function Page({ title, parent, query, children, ...props }: PageProps) {
  const screen = useRef<HTMLDivElement>(null);
  const { visit } = useLocation();
  const isLoading = query?.isLoading ?? false;

  useEffect(() => {
    if (visit === 0 || isLoading) return;
    window.scrollTo(0, 0);
    screen.current?.focus({ preventScroll: true });
  }, [visit, isLoading]);

  return (
    <div className="bo-page">
      <title>{`${title} · Roastery`}</title>
      <Screen
        {...props}
        ref={screen}
        tabIndex={-1}
        title={title}
        breadcrumbs={parent && <Breadcrumbs linkAs={Link} items={[parent, { label: title }]} />}
        state={isLoading ? 'loading' : undefined}
      >
        {query?.error && (
          <StatusBanner id="page-error" variant="error">
            {query.error}
          </StatusBanner>
        )}
        {isLoading ? <div className="bo-placeholder" role="progressbar" aria-label="Loading" /> : children}
      </Screen>
    </div>
  );
}
