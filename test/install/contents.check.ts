import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { measureBundle } from '../../scripts/measure-bundle.mjs';
import { installs } from './installs.js';
import { openPage } from './openPage.js';
import { checkout, run } from './shell.js';

const names = readdirSync(join(checkout, 'packages'));

describe.for(installs)('the install from $source', ({ source, dir, runtimePackages }) => {
  const isUmbrella = source === 'git';
  const components = isUmbrella ? 'cortexui' : '@cortexui/components';
  const runtime = isUmbrella ? 'cortexui/runtime' : '@cortexui/runtime';
  const scope = join(dir, isUmbrella ? 'node_modules/cortexui' : '', 'node_modules/@cortexui');
  const { resolve } = createRequire(join(dir, 'package.json'));

  test('gives a React user no browser driver, jsdom, parser, SDK or test tool', () => {
    expect(
      runtimePackages.filter((name) =>
        /playwright|puppeteer|jsdom|modelcontextprotocol|vitest|testing-library|oxc-parser|parse5|clack|openai|anthropic/.test(
          name,
        ),
      ),
    ).toEqual([]);
  });

  test.for(['react', 'react-dom', '@cortexui/primitives', '@cortexui/components', '@cortexui/runtime'])(
    'has one copy of %s',
    (name) => {
      expect(runtimePackages.filter((installed) => installed === name)).toHaveLength(1);
    },
  );

  test.for(names)('%s ships the licence, and no source, test or build state', (name) => {
    expect(readFileSync(join(scope, name, 'LICENSE'), 'utf8')).toBe(
      readFileSync(join(checkout, 'LICENSE'), 'utf8'),
    );
    const files = readdirSync(join(scope, name), { recursive: true, encoding: 'utf8' }).filter(
      (file) => !file.startsWith('node_modules'),
    );
    expect(files.filter((file) => /^src|\.test[.-]|\bfixture|tsconfig|tsbuildinfo/i.test(file))).toEqual([]);
  });

  test('has the manual, and an llms.txt whose links lead to it', () => {
    const folder = join(dir, 'node_modules', components);
    const paths = readFileSync(join(folder, 'llms.txt'), 'utf8').match(/(?<=\]\()[^)]+/g);
    expect(paths).toContain('docs/coding-agents.md');
    expect(paths.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
  });

  test('has a stylesheet in one readable file, with its layer and light-dark()', () => {
    const css = readFileSync(resolve(`${components}/styles.css`), 'utf8');
    expect(css).toMatch(/^@layer cortexui \{\n/);
    expect(css).toContain('light-dark(');
    expect(css).not.toContain('@import');
  });

  test('has a plain script that installs the runtime on any page', async () => {
    const { page, problems } = await openPage(
      'data:text/html,<button data-ai-role="action" data-ai-action="save">Save</button>',
    );
    const globals = () => page.evaluate(() => Object.keys(window));
    const before = await globals();
    await page.addScriptTag({ path: resolve(`${runtime}/script.js`) });
    expect(await page.evaluate(() => window.__CORTEX_UI__.getAvailableActions())).toMatchObject([
      { id: 'save', label: 'Save' },
    ]);
    const added = (await globals()).filter((name) => !before.includes(name) && name !== '__CORTEX_UI__');
    expect(added).toEqual(['CortexUI']);
    expect(problems).toEqual([]);
  });

  test('keeps that script when a bundler imports it', async () => {
    const { modules } = await measureBundle(`import '${runtime}/script.js';`, { root: dir });
    expect(modules).toEqual([expect.stringContaining('cortexui-runtime.js')]);
  });

  test('is tree-shaken: ActionButton and Form bring neither Base UI nor the runtime', async () => {
    const { modules } = await measureBundle(`export { ActionButton, Form } from '${components}';`, {
      root: dir,
    });
    expect(modules).toContainEqual(expect.stringContaining('ActionButton.js'));
    expect(modules.filter((id) => /@base-ui|@cortexui\/runtime/.test(id))).toEqual([]);
  });

  test('has the cortexui command', () => {
    expect(existsSync(join(dir, 'node_modules/.bin/cortexui'))).toBe(true);
    expect(run(dir, ['npx', '--no', '--', 'cortexui', '--help'])).toContain('cortexui');
  });
});
