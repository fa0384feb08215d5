export interface Location {
  path: string;
  query: URLSearchParams;
  /** Counts moves from page to page. It is 0 on the page that the app started on. */
  visit: number;
}

export interface History {
  getLocation: () => Location;
  subscribe: (listener: () => void) => () => void;
  navigate: (href: string) => void;
  /** Changes this page's query, with no new history entry. An empty value removes its key. */
  setQuery: (changes: Record<string, string>) => void;
}

function parse(href: string, visit: number): Location {
  const { pathname, searchParams } = new URL(href, 'https://app.invalid');
  return { path: pathname.replace(/(.)\/$/, '$1'), query: searchParams, visit };
}

/** Keeps the address to itself, for stories and tests. `onChange` lets another history mirror it. */
export function createMemoryHistory(
  start: string,
  onChange?: (href: string, isNewPage: boolean) => void,
): History {
  const listeners = new Set<() => void>();
  let location = parse(start, 0);

  function go(href: string, isNewPage: boolean) {
    location = parse(href, location.visit + Number(isNewPage));
    onChange?.(href, isNewPage);
    for (const listener of listeners) listener();
  }

  return {
    getLocation: () => location,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    navigate: (href) => go(href, true),
    setQuery(changes) {
      const entries = Object.entries({ ...Object.fromEntries(location.query), ...changes });
      const query = new URLSearchParams(entries.filter(([, value]) => value)).toString();
      go(query ? `${location.path}?${query}` : location.path, false);
    },
  };
}

/** Follows the address bar, and the Back and Forward buttons. */
export function createBrowserHistory(): History {
  const shown = () => window.location.pathname + window.location.search;
  const history = createMemoryHistory(window.location.href, (href, isNewPage) => {
    if (href !== shown()) window.history[isNewPage ? 'pushState' : 'replaceState'](null, '', href);
  });
  window.addEventListener('popstate', () => history.navigate(shown()));
  return history;
}
