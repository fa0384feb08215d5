import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { listStylesheets } from './scripts/list-stylesheets.mjs';
import tsconfig from './tsconfig.json' with { type: 'json' };

/** `@cortexui/*` resolves to source, so nothing needs a build first. */
export const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

const filesNamed = (suffix: string) => `{packages,stories,examples,test}/**/*${suffix}.test.{ts,tsx}`;
const [anyTests, browserTests, nodeTests] = [filesNamed(''), filesNamed('.browser'), filesNamed('.node')];
const ignored = ['**/node_modules/**', '**/dist/**'];

/** A whole run takes every plain `*.test.*` file to Chromium. These also run in jsdom, where users' own tests call them. */
const alsoInJsdom = [
  'packages/{contract,runtime,testing}/**/*.test.{ts,tsx}',
  'packages/components/src/**/agents.test.tsx',
];
/** Generated cases check logic, which is the same in both, and take four times as long in jsdom. */
const generated = '**/properties.test.*';

const { project: named = [] } = parseArgs({
  options: { project: { type: 'string', multiple: true } },
  strict: false,
}).values;
/** Otherwise, a project that is named on the command line takes every file that it can run. */
const isWholeRun = named.length === 0;

async function testProjects(): Promise<TestProjectInlineConfiguration[]> {
  const { playwright } = await import('@vitest/browser-playwright');
  const { chooseLeanChromium } = await import('./scripts/find-chromium.mjs');
  const executablePath = chooseLeanChromium();

  const browser = () => ({
    enabled: true,
    headless: true,
    screenshotFailures: false,
    // One tab for each project: a second one would load every module again.
    fileParallelism: false,
    viewport: { width: 1024, height: 768 },
    provider: playwright({ launchOptions: { executablePath } }),
    instances: [{ browser: 'chromium' as const }],
  });

  // failOnLogs.ts is listed and not imported, since only a listed file runs again for each file of a shared page.
  const setupFiles = ['test/failOnLogs.ts', 'test/setup.ts'];
  const sharedPage = { isolate: false, testTimeout: 60_000, hookTimeout: 60_000 };

  const projects: TestProjectInlineConfiguration[] = [
    {
      extends: true,
      test: {
        name: 'jsdom',
        environment: 'jsdom',
        include: isWholeRun ? alsoInJsdom : [anyTests],
        exclude: [...ignored, browserTests, nodeTests, ...(isWholeRun ? [generated] : [])],
        setupFiles,
        ...sharedPage,
      },
    },
    {
      extends: true,
      optimizeDeps: { entries: [anyTests, `!${nodeTests}`, '!**/node_modules/**', 'test/setup.ts'] },
      test: {
        name: 'chromium',
        include: [anyTests],
        exclude: [...ignored, nodeTests],
        setupFiles: [...setupFiles, 'test/resetPage.ts'],
        browser: { ...browser(), commands: { listStylesheets } },
        ...sharedPage,
      },
    },
    {
      extends: true,
      test: {
        name: 'node',
        include: [nodeTests],
        exclude: ignored,
        setupFiles: 'test/resetModules.ts',
        isolate: false,
        testTimeout: 120_000,
        hookTimeout: 120_000,
      },
    },
  ];
  // Loading Storybook takes seconds, which a run of another project need not pay.
  if (!isWholeRun && named.every((name) => projects.some(({ test }) => test?.name === name))) return projects;
  const { storybookTest } = await import('@storybook/addon-vitest/vitest-plugin');
  return [
    ...projects,
    {
      extends: true,
      plugins: [storybookTest()],
      optimizeDeps: {
        entries: ['stories/**/*.stories.tsx', '.storybook/preview.tsx', 'test/checkDarkTheme.ts'],
      },
      test: {
        name: 'stories',
        setupFiles: ['test/failOnLogs.ts', 'test/checkDarkTheme.ts'],
        browser: browser(),
        ...sharedPage,
      },
    },
  ];
}

/** Files that drive a browser from Node mostly wait. They start first, so that the others can use that time. */
class WaitingFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) =>
      [/examples\/.*\.node\./, /test\/agents\/|crawl\.node\./, /\.node\./, /./].findIndex((path) =>
        path.test(moduleId),
      );
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig(async () => ({
  resolve: { alias },
  test: {
    // Storybook reads this file too, and must start without looking for a test browser.
    projects: process.env.VITEST ? await testProjects() : [],
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: WaitingFirst },
    // No test is about speed, and a busy machine can outlast the default of one second.
    expect: { poll: { timeout: 10_000 } },
    // A new machine bundles the dependencies while the browser waits.
    browser: { connectTimeout: 600_000 },
  },
}));
