import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ensureChromium } from '../../scripts/find-chromium.mjs';
import { describeExampleFlows } from '../agents/describeExampleFlows.js';
import { connectClient, revisions } from '../agents/connectClient.js';
import { copyInstall } from './copyInstall.js';
import { installs, library } from './installs.js';
import { serve } from './serve.js';
import { attempt, checkout, locked, npmInstall, run, userEnv } from './shell.js';

let url;
beforeAll(async () => {
  const vite = 'node_modules/vite/bin/vite.js';
  const example = [
    'examples/back-office',
    '--config',
    'vite.config.ts',
    '--outDir',
    join(library.home, 'example'),
  ];
  run(checkout, ['node', vite, 'build', ...example]);
  const server = await serve(checkout, [vite, 'preview', ...example, '--host', '127.0.0.1', '--port', '0']);
  url = server.url;
  return server.stop;
});

describe.for(installs)('installed from $source', ({ source, dir }) => {
  // A copy, so that the other checks still find the optional peers missing.
  const app = join(library.home, `mcp-from-${source}`);
  const env = { ...userEnv, CHROME_PATH: ensureChromium() };
  beforeAll(() => {
    copyInstall(dir, app);
    npmInstall(app, [
      '--save-dev',
      ...locked('@modelcontextprotocol/server', 'playwright-core', '@playwright/test'),
    ]);
  });

  test('cortexui mcp names the package that it lacks', () => {
    expect(attempt(dir, ['npx', '--no', 'cortexui', 'mcp', url])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('npm install --save-dev @modelcontextprotocol/server'),
    });
  });

  // How a package was installed has no bearing on the protocol, so each install takes one revision.
  describeExampleFlows(revisions[source === 'git' ? 0 : 1], (options) =>
    connectClient(join(app, 'node_modules/.bin/cortexui'), [url], { ...options, env, cwd: app }),
  );

  test('the Playwright fixture drives the example', () => {
    const use = { baseURL: url, launchOptions: { executablePath: env.CHROME_PATH } };
    writeFileSync(
      join(app, 'playwright.config.js'),
      `export default ${JSON.stringify({ use, testMatch: '*.e2e.ts' })};`,
    );
    writeFileSync(
      join(app, 'order.e2e.ts'),
      `import { agentFixtures } from '${source === 'git' ? '' : '@'}cortexui/testing/playwright';
      import { expect, test as base } from '@playwright/test';
      base.extend(agentFixtures)('opens the refund form', async ({ page, agent }) => {
        await page.goto('/orders/5001');
        expect(await agent.trigger('start-refund')).toMatchObject({ changes: { modalOpened: 'refund-dialog' } });
      });`,
    );
    expect(run(app, ['npx', '--no', 'playwright', 'test'])).toContain('1 passed');
  });
});
