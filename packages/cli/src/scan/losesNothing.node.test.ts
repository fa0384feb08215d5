import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectAxagManifest } from '../../../../test/cli/expectAxagManifest.js';
import {
  cortexui,
  file,
  fixture,
  folder,
  jsonFile,
  outputOf,
  refusalOf,
  scan,
} from '../../../../test/cli/runCli.js';
import { sampleRows } from '../sources/sampleRows.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const shop = readFileSync(fixture('shop.html'), 'utf8');
// What the first release, and the first with `revision: 2`, wrote for shop.html. Never change them.
const [first, second] = [fixture('shop-revision-1.json'), fixture('shop-revision-2.json')];

const exported = async (path, format) => JSON.parse(await outputOf('export', path, '--to', format));
const toolsOf = async (path) =>
  Object.fromEntries((await exported(path, 'tools')).tools.map((tool) => [tool.tool_name, tool]));
const scanEdited = async (from, to) => {
  expect(shop).toContain(from);
  return jsonFile(await scan(file(shop.replaceAll(from, to))));
};

describe('scan', () => {
  test('a file of each revision shows no break against a scan of the same page', async () => {
    const now = jsonFile(await scan(file(shop)));
    expect(await outputOf('diff', second, now)).toBe('No changes.\n');
    const { status, stdout, stderr } = await cortexui('diff', first, now, '--strict');
    expect(status, stdout).toBe(0);
    expect(stderr).toContain('does not record ids');
  });

  test('a file of the first revision still shows a break in what it did record', async () => {
    for (const [from, to] of [
      ['"restock"', '"refill"'],
      ['axag-parameter="term"', 'axag-parameter="text"'],
    ])
      expect((await cortexui('diff', first, await scanEdited(from, to))).status).toBe(1);
  });

  test('keeps screens apart, and reads navigation and what a closed menu reveals', async () => {
    const { screens } = await scan(file(shop));
    expect(screens).toMatchObject([
      {
        name: 'shop',
        navigation: ['to-help', 'to-shop'],
        tables: [{ rowActions: ['menu', 'scrap', 'ship'] }],
      },
      { name: 'stock', shownWith: 'shop', actions: [{ name: 'restock' }] },
    ]);
    expect(screens[0].actions.find(({ name }) => name === 'scrap')).toMatchObject({
      perRecord: true,
      safety: { confirmationRequired: true },
    });
    expect((await scan(file('<a data-ai-role="nav-item" data-ai-id="home">'))).screens).toEqual([
      { name: '/page', navigation: ['home'] },
    ]);
  });

  test('names all that it leaves out', async () => {
    const { stderr } = await cortexui(
      'scan',
      file(`<button axag-intent="a.b" axag-async="true" axag-side-effects="[x">
      </button><input data-ai-role="field"><iframe src="x"></iframe><button>Plain</button>
      <p data-ai-entity-id="1"><a data-ai-action="mail" data-ai-description="Mails Ada"></a></p>
      <a data-ai-action="twin" data-ai-description="One"></a><a data-ai-action="twin" data-ai-description="Two"></a>
      <form data-ai-id="pay" action="https://bank.example/pay"><input name="due" type="date" min="2030-01-01"></form>`),
    );
    for (const text of [
      '"axag-async"',
      '"axag-side-effects"',
      '"<input>"',
      '"iframe"',
      '2 controls',
      'description of "mail", "twin"',
      'endpoint of "pay"',
      'min of "due"',
    ])
      expect(stderr).toContain(text);
    expect((await cortexui('scan', file('<a data-ai-action="go"></a>'))).stderr).not.toContain('Left out');
  });

  test('a long list is sampled, and a row that differs in anything but data is still read', async () => {
    const row = (id) => `<tr data-ai-entity-id="u${id}" class="c${id}"><td data-ai-value="${id}">Name ${id}
      <td><button data-ai-action="ban-u${id}" aria-label="Ban ${id}" ${id === 290 ? 'data-ai-risk="high"' : ''}></button>`;
    const html = `<table data-ai-role="table" data-ai-entity="user">${times(300, row)}</table><select name="boss"><option>u280</select>`;
    expect(sampleRows(html).html.match(/<tr/g)).toHaveLength(51);
    expect((await scan(file(html))).screens[0]).toMatchObject({
      actions: [{ name: 'ban', safety: { risk: 'high' } }],
      fields: [{ name: 'boss', type: 'select', recordOptions: true }],
    });
  });

  test.for([
    ['<li><a data-ai-role="nav-item">Page #</a></li>'],
    ['<li><input type="radio" name="r" value="v#"></li>'],
    ['<li><select name="s"><option>o#</select></li>'],
    ['<li><label>Size #<input name="f"></label><div></li>'],
    ['<li></li><hr>'],
  ])('no row is dropped from a list of %s', ([item]) => {
    const html = `<ul>${times(60, (index) => item.replace('#', index))}</ul>`;
    expect(sampleRows(html).html).toBe(html);
  });
});

describe('diff', () => {
  test.for([
    ['"print-button"', '"paper-button"', 'its id "print-button" was renamed to "paper-button"'],
    ['"order-button"', '"buy-button"', 'its id "order-button" was renamed'],
    ['data-ai-id="ship-', 'data-ai-id="send-', 'its id "ship-{id}" was renamed'],
    ['data-ai-role="nav-item" data-ai-id="to-help"', '', 'navigation item "to-help" was removed'],
    ['<option value="mug"', '<option disabled value="mug"', 'option "mug" was disabled'],
    ['name="note"', 'name="note" readonly', 'became read-only'],
    ['step="0.25"', 'step="0.1"', 'step went from 0.25 to 0.1, so'],
    ['step="0.25"', '', 'step went from 0.25 to 1, so'],
    ['["code"]', '["code", "zip"]', 'parameter "zip": added as required'],
    ['[1, 2]', '[1]', 'option 2 was removed'],
    ['type="array"', 'type="object"', 'declared type went'],
  ])('breaking: %s to %s', async ([from, to, message]) => {
    const { status, stdout } = await cortexui('diff', second, await scanEdited(from, to));
    expect(stdout.split('\n\n')[0]).toContain(message);
    expect(status).toBe(1);
  });

  test.for([
    ['"print"', `"print" data-ai-required-roles='["clerk"]'`, 'required roles'],
    ['data-ai-action-type="read"', 'data-ai-action-type="delete"', 'type went'],
    ['9/minute', '1/minute', 'rate limit went'],
    ['action="/orders"', 'action="/buy"', 'endpoint went'],
    ['entity="parcel"', 'entity="box"', 'entity went'],
    ['section="tools"', 'section="extras"', 'section went'],
  ])('may stop a caller: %s to %s', async ([from, to, message]) => {
    const edited = await scanEdited(from, to);
    const stdout = await outputOf('diff', second, edited);
    expect(stdout).toMatch(/^May stop a caller\n/);
    expect(stdout.split('\n\n')[0]).toContain(message);
    expect((await cortexui('diff', second, edited, '--strict')).status).toBe(1);
  });

  test.for([
    ['<input name="note" />', '<textarea name="note"></textarea>'],
    [
      '<select name="item"><option value="mug">Mug</option></select>',
      '<input type="radio" name="item" value="mug">',
    ],
    ['step="0.25"', 'step="0.05"'],
    ['step="0.25"', 'step="any"'],
    ['<!-- code -->', '<input axag-parameter="code">'],
  ])('compatible: %s to %s', async ([from, to]) => {
    expect(await outputOf('diff', second, await scanEdited(from, to), '--strict')).toMatch(/^Compatible\n/);
  });
});

test.for([
  ['step="7"', 7],
  ['step="1"', undefined],
  ['step="any"', 'any'],
])('a spin button has the step of its hidden input with %s', async ([step, expected]) => {
  const contract = await scan(
    file(`<form data-ai-id="f"><div data-ai-role="field" data-ai-field-name="days" data-ai-field-type="number">
    <input role="spinbutton" aria-label="Days"><input type="number" name="days" aria-hidden="true" tabindex="-1" ${step}></div></form>`),
  );
  expect(contract.screens[0].forms[0].fields.map((field) => [field.name, field.step])).toEqual([
    ['days', expected],
  ]);
});

describe('export', () => {
  test('a tool has every declared parameter, and a wrapper’s inputs and guard', async () => {
    const { box_track: track, item_find: find } = await toolsOf(second);
    expect(track.input_schema).toEqual({
      type: 'object',
      properties: { code: { type: 'string' } },
      required: ['code'],
    });
    expect(find.safety).toMatchObject({ risk_level: 'high', confirmation_required: true });
    expect(find.input_schema).toEqual({
      type: 'object',
      properties: {
        term: { type: 'string' },
        tags: { type: 'array', items: {} },
        size: { type: 'number', enum: [1, 2], default: 1 },
        kind: { type: 'string', enum: ['new', 'used'] },
        shelf: { type: 'string', format: 'uuid' },
      },
      required: ['shelf', 'term'],
    });
    expect(() => new Ajv({ validateFormats: false }).compile(find.input_schema)).not.toThrow();
  });

  test('a manifest gives the same tools as its contract, and itself again', async () => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '0');
    onTestFinished(() => vi.unstubAllEnvs());
    const manifest = await exported(second, 'axag');
    expectAxagManifest(manifest);
    const path = file(JSON.stringify(manifest).replace('"default":1', '"default":"1"'), 'axag-manifest.json');
    expect((await exported(path, 'axag')).actions).toEqual(expect.arrayContaining(manifest.actions));
    expect((await toolsOf(path)).item_find).toEqual((await toolsOf(second)).item_find);
    expect(await exported(path, 'tools')).toMatchObject({
      registry_version: '1.0.0',
      generated_at: '1970-01-01T00:00:00.000Z',
      source_manifest: 'axag-manifest.json',
    });
  });

  test.for([
    [{ risk_level: 'hihg' }, 'the risk_level of "a.b" cannot be "hihg"'],
    [{ required_parameters: [{}] }, 'a parameter of "a.b" has no name'],
    [{ intent: 7 }, 'actions[0] has no intent'],
  ])('a manifest with %j is refused', async ([fault, message]) => {
    const path = jsonFile({ conformance: 'basic', actions: [{ intent: 'a.b', ...fault }] });
    expect(await refusalOf('export', path, '--to', 'tools')).toContain(message);
  });

  test('names what a format cannot hold or spell', async () => {
    const notesOf = async (path) => (await cortexui('export', path, '--to', 'axag')).stderr;
    expect(await notesOf(second)).toMatch(/rate limit of "print"[^]*step of "weight"/);
    expect(
      await notesOf(jsonFile(await scan(file('<a data-ai-action="größe"></a><a data-ai-action="go"></a>')))),
    ).toMatch(/^"größe" is written as page\.\w+, since AXAG[^\n]*\n$/);
    expect(await notesOf(jsonFile({ actions: [{ intent: 'a.b', source_line: 3 }] }))).toContain(
      'the source_line, on "a.b"',
    );
  });

  test('llms-full has each screen, with the text that agents may read of the pages that llms.txt links to', async () => {
    const site = folder({
      'help/index.html': `<main data-ai-screen="help"><h1>Help</h1><p>Call *us*.</p><p data-ai-hidden>Private</p><a data-ai-action="chat"></a></main>`,
      'users/7.html': '<main data-ai-screen="user" data-ai-entity-id="7"><p>Ada</p></main>',
    });
    const contract = jsonFile(await scan(site));
    const text = await outputOf('export', contract, '--to', 'llms-full', '--pages', site);
    expect(text).toMatch(
      /## Screen `help`\n\nAt `\/help\/`\.\n\n### Help\n\nCall \\\*us\\\*\.\n\n### Actions[^]*`chat`[^]*## Screen `user`/,
    );
    expect(text).not.toMatch(/Private|Ada/);
    expect((await cortexui('export', contract, '--to', 'llms-full')).stderr).toContain('add --pages');
  });
});

test.for([
  [
    `<p axag-required-roles='["admin"]'><a axag-required-roles='["owner"]'></a><a axag-required-roles='["admin","super_admin"]'></a>`,
    [],
  ],
  [`<p axag-required-roles='["admin"]'><a axag-required-roles='["admin","clerk"]'></a>`, ['AXAG-009']],
  ['<a href="/" data-ai-action="go"></a><button axag-skip="true">Theme</button>', []],
  [
    '<div axag-intent="a.b" axag-entity="a" axag-action-type="read"><button axag-risk-level="none">Go</button></div>',
    [],
  ],
])('validate: %s', async ([html, codes]) => {
  const { findings } = JSON.parse((await cortexui('validate', file(html), '--format', 'json')).stdout);
  expect(findings.map(({ code }) => code)).toEqual(codes);
});
