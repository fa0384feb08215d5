import '@cortexui/components/styles.css';
import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, onTestFinished, vi } from 'vitest';
import { App } from '../src/App.js';
import { createMemoryHistory } from '../src/routing/history.js';
import { createApi } from '../src/server/api.js';
import { seedDatabase } from '../src/server/seed.js';

const isLoading = () => document.querySelector('[data-ai-state=loading]') !== null;

export const PATIENT = { timeout: 10_000 };

export const loaded = () => expect.poll(isLoading, PATIENT).toBe(false);

/** Mounts the whole app at an address, on fresh data, and waits for its first screen. */
export async function openApp(address) {
  const database = seedDatabase();
  const { unmount } = render(
    <StrictMode>
      <App api={createApi(database, 10)} history={createMemoryHistory(address)} />
    </StrictMode>,
  );
  // From here on, real input and real timers drive React.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  onTestFinished(() => void vi.unstubAllGlobals());
  await loaded();
  return { database, agent: window.__CORTEX_UI__, unmount };
}
