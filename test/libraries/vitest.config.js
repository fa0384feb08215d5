import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these checks need the packages of this folder.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.check.js'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxConcurrency: 4,
    expect: { poll: { timeout: 10_000 } },
  },
});
