import { createContext, use } from 'react';
import type { Api } from '../server/api.js';

export const ApiContext = createContext<Api | null>(null);

export function useApi(): Api {
  const api = use(ApiContext);
  if (!api) throw new Error('useApi needs an ApiContext above it. Render this inside App.');
  return api;
}
