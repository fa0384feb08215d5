import { readFileSync } from 'node:fs';
import { afterAll, describe, test as base } from 'vitest';
import { checkWidget } from './checkWidget.js';
import { look } from './kinds.js';
import { openBrowser } from './openBrowser.js';

const browser = await openBrowser();
afterAll(browser.close);
// oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
const test = base.extend({ tab: ({}, use) => browser.lend(use) });

let widgets;
await browser.lend(async ({ page }) => (widgets = await page.evaluate(() => window.widgets)));
// This one is a read-only text box, with no ARIA to say that it opens anything.
widgets.find(({ library, kind }) => library === 'antd' && kind === 'calendar').isRefused = true;

base('docs/existing-app.md has a mark for each widget that is checked, and for no other', ({ expect }) => {
  const columns = [/radix|shadcn/, /mui/, /antd/, /reactAria/, /baseUi/];
  const page = readFileSync(new URL('../../docs/existing-app.md', import.meta.url), 'utf8');
  const rows = page.match(/^\|.*/gm).slice(2);
  for (const [name, ...marks] of rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  )) {
    const start = name.startsWith('One-time') ? 'code' : /\w+/.exec(name)[0].toLowerCase();
    const found = columns.map((column) =>
      widgets.find(({ library, kind }) => column.test(library) && kind.startsWith(start)),
    );
    expect(marks, name).toEqual(found.map((widget) => (widget ? (widget.isRefused ? 'refused' : '✓') : '')));
  }
  expect(rows).toHaveLength(11);
});

describe.concurrent('in an annotated form', () => {
  test.for(widgets)('$library $kind', (scene, { tab, expect }) => checkWidget(tab, expect, scene));
});

describe.concurrent('with no annotation', () => {
  test.for(widgets)('$library $kind', (scene, { tab, expect }) =>
    checkWidget(tab, expect, { ...scene, discover: true, isBrief: true }),
  );
});

describe.concurrent('in a modal, which stays open', () => {
  const withPopups = widgets.filter(({ kind }) => /^(select|autocomplete|multi\w+|calendar)$/.test(kind));
  test.for(withPopups)('$library $kind', (scene, { tab, expect }) =>
    checkWidget(tab, expect, { ...scene, modal: scene.library.replace('shadcn', 'radix') }),
  );
});

describe.concurrent('the guard asks over', () => {
  const modals = ['radix', 'mui', 'antd', 'reactAria', 'baseUi', 'radixMenu'];
  test.for(modals)('%s, by mouse and by keyboard', async (modal, { tab, expect }) => {
    const { page, show, call, app } = tab;
    await show({ modal });
    const allow = page.getByRole('button', { name: 'Allow' });
    const answers = {
      click: () => allow.click(),
      keys: () => page.keyboard.press('Tab').then(() => page.keyboard.press('Enter')),
      escape: () => page.keyboard.press('Escape'),
    };
    for (const [way, answer] of Object.entries(answers)) {
      const outcome = call('trigger', 'wipe');
      await allow.waitFor();
      await answer();
      expect((await outcome).status, way).toBe(way === 'escape' ? 'refused' : 'triggered');
    }
    expect(await app()).toMatchObject({ submits: 2, isOpen: true });
    if (modal === 'radixMenu') return;
    expect((await call('snapshot')).modal.label).toBe('Edit');
    expect((await call('trigger', 'behind')).message).toContain('behind the modal');
  });

  test("Tailwind's reset, and looks as it does without it", async ({ tab: { page, show, call }, expect }) => {
    await show({ modal: 'radix' });
    const outcome = call('trigger', 'wipe');
    const dialog = page.getByRole('alertdialog');
    const boxes = () =>
      Promise.all([dialog, dialog.getByText('Allow', { exact: true })].map((each) => each.boundingBox()));
    const plain = await boxes();
    const reset = await page.addStyleTag({
      path: `${import.meta.dirname}/node_modules/tailwindcss/preflight.css`,
    });
    expect(await boxes()).toEqual(plain);
    expect(plain[0].x + plain[0].width / 2).toBe(450);
    await reset.evaluate((style) => style.remove());
    await page.keyboard.press('Escape');
    await outcome;
  });
});

describe.concurrent('on a screen', () => {
  test("sonner's toast and a labelled status read as their text", async ({ tab: { show, call }, expect }) => {
    await show({ screen: 'toast' });
    expect(JSON.stringify((await call('trigger', 'send')).changes.statuses)).toContain('Sent to Ada.');
    expect(JSON.stringify((await call('snapshot')).statuses)).toContain('3 of 4 done');
  });

  test('what is checked, pressed or selected reads as selected', async ({ tab: { show, call }, expect }) => {
    await show({ screen: 'chosen' });
    const states = async () => (await call('getAvailableActions')).map(({ state }) => state);
    expect(await states()).toEqual(['idle', 'idle', 'idle']);
    await call(
      'run',
      ['checked', 'pressed', 'selected'].map((trigger) => ({ trigger })),
    );
    expect(await states()).toEqual(['selected', 'selected', 'selected']);
  });

  test.for([
    ['uncontrolledSelect', 'f4', 'f2', /Apple/],
    ['calendarButton', '2031-06-25', '2030-05-17', /May 17, 2030/],
    ['dateBox', '2031-06-25', '2030-05-17', /2030-05-17/],
  ])(
    'useField around %s keeps its rules and its display',
    async ([screen, bad, good, shows], { tab, expect }) => {
      await tab.show({ screen });
      const before = await tab.page.evaluate(look);
      expect(await tab.call('fill', null, { thing: bad })).toMatchObject({ status: 'refused' });
      expect((await tab.app()).value).toBeUndefined();
      await expect.poll(() => tab.page.evaluate(look)).toEqual(before);
      expect(await tab.call('fill', null, { thing: good })).toMatchObject({ status: 'success' });
      expect((await tab.app()).value).toBe(good);
      await expect
        .poll(() => tab.page.evaluate(look))
        .toEqual({ ...before, shown: expect.stringMatching(shows) });
    },
  );

  test('an Ant Design Form needs no annotation but its own', async ({ tab: { show, call, app }, expect }) => {
    await show({ screen: 'antdForm' });
    expect((await call('getFormSchema', 'form')).fields).toMatchObject([
      { name: 'who', label: 'Name', required: true },
      { name: 'fruit', label: 'Fruit', value: 'Banana' },
    ]);
    expect(await call('submit', 'form', { who: 'Ada', fruit: 'Grape' })).toMatchObject({
      status: 'triggered',
    });
    expect((await app()).value).toEqual({ who: 'Ada', fruit: 'f6' });
  });

  test('the recipe for shadcn gives names, errors and a proven save', async ({
    tab: { show, call, app },
    expect,
  }) => {
    await show({ screen: 'recipe', discover: true });
    expect(await call('submit', 'task', { title: 'Taken' })).toMatchObject({
      status: 'error',
      fields: { status: 'Choose a stage.' },
    });
    expect(await call('submit', 'task', { status: 'Done' })).toMatchObject({
      status: 'error',
      message: 'That title is taken.',
    });
    expect(await call('submit', 'task', { title: 'Ship', urgent: true })).toMatchObject({
      status: 'success',
    });
    expect((await app()).value).toEqual({ title: 'Ship', status: 'done', urgent: true });
  });

  test('discover filters, creates and deletes, and proves nothing', async ({
    tab: { page, show, call },
    expect,
  }) => {
    await show({ screen: 'admin', discover: { confirm: false } });
    const names = () => page.locator('td:nth-child(2)').allTextContents();
    const bob = (await call('snapshot')).tables[0].rows[1].id;
    const steps = [
      { fill: null, values: { Filter: 'Grape' } },
      { trigger: 'new' },
      { submit: 'create', values: { who: 'Di', fruit: 'Grape' } },
      { trigger: { action: 'more', entityId: bob } },
      { trigger: { action: 'delete', entityId: bob } },
    ];
    const outcomes = await call('run', steps);
    expect(outcomes.map(({ status }) => status)).toEqual(['success', ...Array(4).fill('triggered')]);
    expect(await names()).toEqual(['Di: Grape', 'Cy: Grape']);
    expect(await call('trigger', steps[3].trigger)).toMatchObject({ code: 'not-found' });
  });
});
