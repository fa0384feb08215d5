import './failOnLogs.js';
import '@testing-library/jest-dom/vitest';
import '@cortexui/testing/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterEach, vi } from 'vitest';

// No test is about speed, and a busy machine can outlast the default of one second.
configure({ asyncUtilTimeout: 10_000 });

afterEach(() => {
  cleanup();
  window.__CORTEX_UI__?.uninstall();
  vi.useRealTimers();
  document.body.replaceChildren();
});

// Testing Library sets this itself only where the test hooks are globals.
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
