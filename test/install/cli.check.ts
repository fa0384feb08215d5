import { cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { copyInstall } from './copyInstall.js';
import { installs } from './installs.js';
import { serve } from './serve.js';
import { attempt, checkout, locked, npmInstall, run } from './shell.js';

describe.for(installs)('the cortexui command from $source', ({ source, dir: original }) => {
  const dir = `${original}-cli`;
  // Not through npx, which takes longer to start than the command does. contents.check.ts tries that way.
  const command = (...args) => ['node', 'node_modules/.bin/cortexui', ...args];
  const read = (name) => readFileSync(join(dir, name), 'utf8');

  /** Runs a command as if a package had not been installed. */
  function without(name, args) {
    const [path, aside] = [join(dir, 'node_modules', name), join(dir, `${name}.aside`)];
    renameSync(path, aside);
    try {
      return attempt(dir, command(...args));
    } finally {
      renameSync(aside, path);
    }
  }

  beforeAll(() => {
    copyInstall(original, dir);
    npmInstall(dir, ['--save-dev', ...locked('playwright-core', 'oxc-parser')]);
    mkdirSync(join(dir, 'my site'));
    cpSync(join(checkout, 'test/cli/fixtures/orders.html'), join(dir, 'my site/index.html'));
    run(dir, command('scan', 'my site', '-o', 'ui-contract.json'));
  });

  test('scans and validates a folder, and the same page in a browser', async () => {
    expect(read('ui-contract.json')).toContain('"refund-order"');
    expect(run(dir, command('validate', 'my site'))).toContain('0 errors and 1 warning in 1 page');

    const vite = ['node_modules/vite/bin/vite.js', 'preview', '--outDir', 'my site'];
    const { url, stop } = await serve(dir, [...vite, '--host', '127.0.0.1', '--port', '0']);
    try {
      expect(run(dir, command('scan', url))).toBe(read('ui-contract.json'));
      expect(attempt(dir, command('validate', url, '--strict')).status).toBe(1);
    } finally {
      await stop();
    }
  });

  test('finds a breaking change', () => {
    writeFileSync(
      join(dir, 'renamed.json'),
      read('ui-contract.json').replaceAll('refund-order', 'repay-order'),
    );
    expect(attempt(dir, command('diff', 'ui-contract.json', 'renamed.json'))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('renamed to "repay-order"'),
    });
  });

  test.for(['axag', 'tools', 'llms', 'agents-json', 'instructions', 'markdown', 'html'])(
    'exports %s',
    (format) => {
      expect(run(dir, command('export', 'ui-contract.json', '--to', format))).toMatch(
        /(create|refund).order/,
      );
    },
  );

  test('sets up an app, annotates it, and lints it in oxlint', () => {
    const [cli, plugin] =
      source === 'git' ? ['cortexui/cli', 'cortexui'] : ['@cortexui/cli', '@cortexui/eslint-plugin'];
    const app = join(dir, 'small');
    mkdirSync(app);
    writeFileSync(join(app, 'App.tsx'), '<button data-ai-risk="hihg">Delete user</button>');
    run(dir, command('init', 'small'));
    expect(JSON.parse(read('small/cortexui.config.json')).$schema).toMatch(
      /^\.\.\/node_modules\/@?cortexui\/(cli|dist)\//,
    );
    expect(without('oxc-parser', ['annotate', 'small']).stderr).toContain(
      'npm install --save-dev oxc-parser\n',
    );

    const script = `import * as cli from '${cli}'; await cli.applyAnnotations(await cli.inferAnnotations());`;
    run(app, [process.execPath, '--input-type=module', '--eval', script]);
    const settings = { extends: [`../node_modules/${plugin}/dist/oxlint.json`] };
    writeFileSync(join(app, '.oxlintrc.json'), JSON.stringify(settings));
    run(app, [process.execPath, join(checkout, 'node_modules/oxlint/bin/oxlint'), '--fix', 'App.tsx']);
    expect(read('small/App.tsx')).toContain('data-ai-risk="high" data-ai-action="delete-user"');
  });

  test('ships the schema', () => {
    const name = source === 'git' ? 'cortexui' : '@cortexui/cli';
    const schema = createRequire(join(dir, 'package.json'))(`${name}/ui-contract.schema.json`);
    expect(schema.required).toContain('formatVersion');
  });

  test.for([
    ['jsdom', 'my site'],
    ['playwright-core', 'http://127.0.0.1:5173'],
  ])('names %s when it is missing, and compares contracts without it', ([name, page]) => {
    expect(without(name, ['scan', page])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Run: npm install --save-dev ${name}\n`),
    });
    expect(without(name, ['diff', 'ui-contract.json', 'ui-contract.json']).status).toBe(0);
  });
});
