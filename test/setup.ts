import '@testing-library/jest-dom/vitest';
import '@cortexui/testing/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, vi } from 'vitest';

// No test is about speed, and a busy machine can outlast the default of one second.
configure({ asyncUtilTimeout: 10_000 });

afterEach(() => {
  cleanup();
  window.__CORTEX_UI__?.uninstall();
  vi.useRealTimers();
  document.body.replaceChildren();
});

// Files share a page, so one must not leave its stubs to the next.
afterAll(() => void vi.unstubAllGlobals());

// Testing Library sets this itself only where the test hooks are globals.
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
