import { createContext, use, useSyncExternalStore } from 'react';
import type { History, Location } from './history.js';

export const HistoryContext = createContext<History | null>(null);

export function useHistory(): History {
  const history = use(HistoryContext);
  if (!history) throw new Error('useHistory needs a HistoryContext above it. Render this inside App.');
  return history;
}

export function useLocation(): Location {
  const { subscribe, getLocation } = useHistory();
  return useSyncExternalStore(subscribe, getLocation);
}
