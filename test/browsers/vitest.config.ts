import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { ensureBrowsers } from '../../scripts/find-browsers.mjs';
import { listStylesheets } from '../../scripts/list-stylesheets.mjs';
import { alias } from '../../vite.config.ts';
import { webDriver } from './provider/webDriver.ts';

const allTests = ['packages/{runtime,primitives,components}/**/*.test.{ts,tsx}'];
const excluded = ['**/*.node.test.*', '**/node_modules/**', '**/dist/**'];

// Apart from `npm test`, because it needs two more browsers.
export default defineConfig(() => {
  ensureBrowsers();
  return {
    root: fileURLToPath(new URL('../..', import.meta.url)),
    // Its own, so that this can run beside `npm test`.
    cacheDir: 'node_modules/.vite/browsers',
    resolve: { alias },
    optimizeDeps: {
      entries: [...allTests, ...excluded.map((files) => `!${files}`), 'test/setup.ts'],
      include: ['@vitest/browser/locators'],
    },
    test: {
      include: allTests,
      exclude: excluded,
      setupFiles: [
        'test/failOnLogs.ts',
        'test/setup.ts',
        'test/resetPage.ts',
        'test/browsers/skipChromiumOnly.ts',
        'test/browsers/keepSelectsShut.ts',
      ],
      isolate: false,
      testTimeout: 60_000,
      hookTimeout: 60_000,
      expect: { poll: { timeout: 10_000 } },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        fileParallelism: false,
        connectTimeout: 600_000,
        viewport: { width: 1024, height: 768 },
        commands: { listStylesheets },
        provider: webDriver,
        instances: [{ browser: 'firefox' as const }, { browser: 'webkit' as const }],
      },
    },
  };
});
