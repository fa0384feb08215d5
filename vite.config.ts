import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import tsconfig from './tsconfig.json' with { type: 'json' };

/** `@cortexui/*` resolves to source, so nothing needs a build first. */
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

const tests = '{packages,stories,examples,test}/**/*.test.{ts,tsx}';
const ignored = ['**/node_modules/**', '**/dist/**'];

async function testProjects(): Promise<TestProjectInlineConfiguration[]> {
  const { storybookTest } = await import('@storybook/addon-vitest/vitest-plugin');
  const { playwright } = await import('@vitest/browser-playwright');
  const { ensureChromium } = await import('./scripts/find-chromium.mjs');
  const executablePath = ensureChromium();

  const browser = () => ({
    enabled: true,
    headless: true,
    screenshotFailures: false,
    viewport: { width: 1024, height: 768 },
    provider: playwright({ launchOptions: { executablePath } }),
    instances: [{ browser: 'chromium' as const }],
  });

  const stories = (theme: string): TestProjectInlineConfiguration => ({
    extends: true,
    plugins: [
      storybookTest({ initialGlobals: { theme } }),
      // Storybook gives both themes one cache, which they would overwrite for each other.
      {
        name: 'own-cache',
        enforce: 'post',
        config: () => ({ cacheDir: `node_modules/.vite/stories-${theme}` }),
      },
    ],
    optimizeDeps: { entries: ['stories/**/*.stories.tsx', '.storybook/preview.tsx'] },
    test: {
      name: `stories-${theme}`,
      setupFiles: ['test/failOnLogs.ts'],
      // Stories share one page, as they do in Storybook. Loading it again for each file costs more than they do.
      isolate: false,
      testTimeout: 30_000,
      browser: browser(),
    },
  });

  return [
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
      optimizeDeps: { entries: [tests, '!**/*.node.test.*', '!**/node_modules/**', 'test/setup.ts'] },
      test: {
        name: 'chromium',
        include: [tests],
        exclude: [...ignored, '**/*.node.test.*'],
        setupFiles: 'test/setup.ts',
        testTimeout: 30_000,
        browser: browser(),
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
    {
      extends: true,
      test: {
        name: 'types',
        include: [],
        typecheck: {
          enabled: true,
          include: ['packages/*/src/**/*.test-d.{ts,tsx}'],
          tsconfig: 'test/tsconfig.types.json',
        },
      },
    },
    stories('light'),
    // Storybook's own test runner takes a single project.
    ...(process.env.VITEST_STORYBOOK === 'true' ? [] : [stories('dark')]),
  ];
}

export default defineConfig(async () => ({
  resolve: { alias },
  test: {
    // Storybook reads this file too, and must start without looking for a test browser.
    projects: process.env.VITEST ? await testProjects() : [],
    // A new machine bundles the dependencies while the browser waits.
    browser: { connectTimeout: 600_000 },
  },
}));
