import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these checks take minutes and download packages.
// To add some, write a `*.check.ts` file that runs over `installs` from installs.ts.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.check.ts'],
    globalSetup: 'setup.ts',
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
