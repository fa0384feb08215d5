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

// Registered first, so it runs last and also hears what is logged during cleanup.
afterEach(() => {
  vi.restoreAllMocks();
  expect(logged, 'nothing is logged as a warning or an error').toEqual([]);
});
