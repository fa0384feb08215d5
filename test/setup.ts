import '@testing-library/jest-dom/vitest';
import '@cortexui/testing/vitest';
import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

// Any warning fails the test that caused it. A test that expects one takes it with
// `vi.mocked(console.error).mockImplementationOnce(...)`.
let logged = [];

beforeEach(() => {
  logged = [];
  for (const method of ['error', 'warn']) {
    vi.spyOn(console, method).mockImplementation((...parts) => logged.push(parts.map(String).join(' ')));
  }
});

afterEach(() => {
  cleanup();
  window.__CORTEX_UI__?.uninstall();
  vi.useRealTimers();
  vi.restoreAllMocks();
  document.body.replaceChildren();
  expect(logged, 'nothing is logged as a warning or an error').toEqual([]);
});

// Testing Library sets this itself only where the test hooks are globals.
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
