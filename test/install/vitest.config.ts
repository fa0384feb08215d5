import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { chooseLeanChromium } from '../../scripts/find-chromium.mjs';

chooseLeanChromium();

// Apart from `npm test`, because these checks take minutes and download packages.
// To add some, write a `*.check.ts` file that runs over `installs` from installs.ts.
// Files run at the same time, so one that changes what is installed works on a `copyInstall`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.check.ts'],
    globalSetup: 'setup.ts',
    maxWorkers: availableParallelism() + 1,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
