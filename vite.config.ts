import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { ensureChromium } from './scripts/find-chromium.mjs';
import tsconfig from './tsconfig.json' with { type: 'json' };

/** `@cortexui/*` resolves to source, so nothing needs a build first. */
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

const tests = '{packages,stories,examples,test}/**/*.test.{ts,tsx}';
const ignored = ['**/node_modules/**', '**/dist/**'];

export default defineConfig({
  resolve: { alias },
  // Runs that share a checkout at the same moment each need a cache of their own.
  cacheDir: process.env.VITE_CACHE_DIR,
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          include: [tests],
          exclude: [...ignored, '**/*.{browser,node}.test.*'],
          setupFiles: 'test/setup.ts',
          testTimeout: 30_000,
        },
      },
      {
        extends: true,
        optimizeDeps: {
          entries: [
            '{packages,stories,examples,test}/**/*.test.{ts,tsx}',
            '!**/*.node.test.*',
            '!**/node_modules/**',
            'test/setup.ts',
          ],
        },
        test: {
          name: 'chromium',
          include: [tests],
          exclude: [...ignored, '**/*.node.test.*'],
          setupFiles: 'test/setup.ts',
          testTimeout: 30_000,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1024, height: 768 },
            provider: playwright({ launchOptions: { executablePath: ensureChromium() } }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{packages,examples,test}/**/*.node.test.{ts,tsx}'],
          exclude: ignored,
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
