import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attributes } from '@cortexui/contract';
import { parse } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { read } from '../../../../test/cli/annotations.js';
import { cortexui, folder, outputOf, refusalOf } from '../../../../test/cli/runCli.js';

const contents = (dir) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((each) => each.isFile())
      .map(({ parentPath, name }) => [name, read(parentPath, name)]),
  );

describe('init', () => {
  test('writes a config that the commands go by, and a second run changes nothing', async () => {
    const dir = folder({
      'src/App.tsx': '<button>Save note</button>',
      'other/Old.tsx': '<button>Print</button>',
    });
    await outputOf('init', dir);
    const before = contents(dir);
    expect(existsSync(join(dir, JSON.parse(before['cortexui.config.json']).$schema))).toBe(true);
    const { globalAttributes } = JSON.parse(before['cortexui.html-data.json']);
    expect(globalAttributes.filter(({ name }) => name.startsWith('data-ai-'))).toHaveLength(
      Object.keys(attributes).length,
    );
    expect(globalAttributes).toContainEqual({
      name: 'data-ai-risk',
      description: expect.stringContaining('harm'),
      values: attributes.risk.map((name) => ({ name })),
    });
    await outputOf('init', dir);
    await outputOf('init', dir, '--force');
    expect(contents(dir)).toEqual(before);

    const config = ['--config', join(dir, 'cortexui.config.json')];
    await outputOf('annotate', '--yes', ...config);
    expect(await outputOf('validate', '--strict', ...config)).toContain(
      'in 1 source file.\nCoverage: 100% (1 of 1',
    );
  });

  test('has snippets that give a valid contract', async () => {
    const dir = folder();
    await outputOf('init', dir);
    const tags = { 'ai-form': 'form', 'ai-field': 'input', 'ai-table': 'table' };
    const markup = Object.values(JSON.parse(read(dir, '.vscode/cortexui.code-snippets'))).map(
      ({ prefix, body }, index) => {
        const filled = body.replace(/\$\{\d(?::([^}]*)|\|([^,]*)[^}]*)\}/g, '$1$2');
        return `<${tags[prefix] ?? 'button'} ${filled.replace('"orders"', `"id${index}"`)} />`;
      },
    );
    writeFileSync(join(dir, 'a.tsx'), `<main>${markup.join('')}</main>`);
    expect(await outputOf('validate', dir)).toContain('0 errors');
  });

  test.for([
    '',
    '// Mine\n',
    '{}',
    '\ufeff{\r\n\t// Mine\r\n\t"a": "é",\r\n}\r\n',
    '{ "html.customData": ["mine.json" /* mine */] }',
    '{ "html.customData": [] }',
  ])('only adds to the settings %j', async (text) => {
    const dir = folder({ '.vscode/settings.json': text });
    await outputOf('init', dir);
    const after = read(dir, '.vscode/settings.json');
    const errors = [];
    const settings = parse(after.replace('\ufeff', ''), errors, { allowTrailingComma: true });
    expect([errors, settings['html.customData'][0]]).toEqual([[], '.vscode/cortexui.html-data.json']);
    let same = 0;
    while (same < text.length && text[same] === after[same]) same++;
    expect(after.slice(0, same) + after.slice(same + after.length - text.length)).toBe(text);
  });

  test('keeps what is there, and --force replaces only our own, with a backup', async () => {
    const mine = {
      'cortexui.config.json': '{ "strict": true }',
      'AGENTS.md': '# Mine\r\n\r\nBe kind.',
      '.vscode/settings.json': '{ "a": ',
    };
    const dir = folder(mine);
    expect(await cortexui('init', dir)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('settings.json is not valid JSON at line 1'),
    });
    const agents = read(dir, 'AGENTS.md');
    expect(agents).toMatch(/^# Mine\r\n\r\nBe kind\.\r\n\r\n<!-- cortexui:start -->\r\n.*cortexui validate/s);
    expect([read(dir, 'cortexui.config.json'), read(dir, '.vscode/settings.json')]).toEqual([
      '{ "strict": true }',
      '{ "a": ',
    ]);

    writeFileSync(join(dir, 'AGENTS.md'), `${agents.replace('UI contract', 'Old')}More of mine.`);
    await cortexui('init', dir, '--force');
    expect(read(dir, 'AGENTS.md')).toBe(`${agents}More of mine.`);
    expect(read(dir, 'cortexui.config.json.bak')).toBe('{ "strict": true }');
  });
});

describe('a config', () => {
  const app = (files) =>
    folder({ 'a.tsx': '<p data-ai-role="chart"><button>Save note</button></p>', ...files });

  test('may have comments, a trailing comma, a BOM and words in any case', async () => {
    const dir = app({
      'cortexui.config.json':
        '\ufeff// Ours\n{ "customRoles": ["chart"], "dialect": " AXAG", "level": "aa", }',
    });
    expect(await outputOf('validate', dir)).toContain('0 errors and 1 warning');
  });

  test.for([
    ['{ "target": [] }', 'it has the unknown key "target". Write "targets"'],
    ['{ "dialect": "aria" }', 'dialect must be one of data-ai, axag'],
    ['{ "components": { "button": "Cta" } }', 'components.button must be array'],
    ['{\n"a" 1 }', 'is not valid JSON at line 2: colon expected'],
  ])('%j is refused', async ([text, message]) => {
    expect(await refusalOf('annotate', app({ 'cortexui.config.json': text }))).toContain(message);
  });

  test("of AXAG's is read too, though it cannot turn --ai on, and ours wins over it", async () => {
    const axag = JSON.stringify({
      outputDir: '.axag',
      ai: { enabled: true },
      validation: { conformanceLevel: 'AA', strict: true },
    });
    const dir = folder({
      'a.tsx': '<><button>Save note</button><button>Zap</button></>',
      'axag.config.json': axag,
    });
    expect((await cortexui('annotate', dir, '--yes')).stderr).not.toMatch(/Sending|API key/);
    expect(read(dir, 'a.tsx')).toContain('axag-intent="note.save"');
    expect((await cortexui('validate', dir)).stdout).toContain(
      'The intermediate level asks for axag-description',
    );
    writeFileSync(join(dir, 'cortexui.config.json'), '{ "level": "basic" }');
    expect(await cortexui('validate', dir)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('0 errors and 1 warning'),
    });
  });
});
