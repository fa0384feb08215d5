import { afterAll, vi } from 'vitest';

// Node test files share a process, so that jsdom, Playwright and TypeScript load once. Our own modules and their
// mocks still start afresh for each file. Vitest has no public way to forget every mock.
globalThis.__vitest_mocker__.reset();
vi.resetModules();

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
