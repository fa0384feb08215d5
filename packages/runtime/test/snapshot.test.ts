import { expect, test } from 'vitest';
import { $, mount, userRows } from './mount.js';

const bytes = (value) => new Blob([JSON.stringify(value)]).size;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const PAGE = `<main data-ai-screen="admin"><h1>Admin</h1>
  <a data-ai-role="nav-item" data-ai-id="home" aria-current="page">Home</a><a data-ai-role="nav-item" data-ai-id="docs">Manual</a>
  <p data-ai-role="status" data-ai-state="error">Sync failed</p><span hidden data-agent-visible="true">Prices exclude tax.</span>
  <dl><dt>Total</dt><dd><span data-ai-value="12.5">$12.50</span></dd></dl>
  <div data-ai-section="invite"><form data-ai-id="invite"><label>Email <input name="email" type="email" required></label>
    <button data-ai-action="send-invite">Send</button></form></div>
  <div data-ai-section="people"><input name="q" value="x" aria-label="Search">
    <button data-ai-action="export" disabled data-ai-disabled-reason="Select rows">Export</button>${userRows(2)}</div></main>`;

test('it shows the whole screen, and names row actions once', () => {
  const runtime = mount(PAGE);
  $('tbody tr:last-child button').remove();
  Object.assign($('tbody tr:last-child button'), { disabled: true }).dataset.aiDisabledReason = 'Owner';
  expect(runtime.snapshot()).toStrictEqual({
    screen: 'admin',
    title: 'Admin',
    sections: ['invite', 'people'],
    statuses: [{ state: 'error', message: 'Sync failed' }],
    notes: ['Prices exclude tax.'],
    values: [{ label: 'Total', value: '12.5', text: '$12.50' }],
    navigation: [
      { id: 'home', current: true },
      { id: 'docs', label: 'Manual' },
    ],
    forms: [
      { id: 'invite', action: 'send-invite', fields: [{ name: 'email', type: 'email', required: true }] },
    ],
    fields: [{ name: 'q', type: 'text', label: 'Search', value: 'x' }],
    actions: [
      { action: 'send-invite', label: 'Send', section: 'invite' },
      { action: 'export', state: 'disabled', section: 'people', disabledReason: 'Select rows' },
    ],
    tables: [
      {
        id: 'users',
        entity: 'user',
        columns: ['Name', 'Balance'],
        rowActions: [{ action: 'edit-user' }, { action: 'delete-user', confirmationRequired: true }],
        totalRows: 2,
        rows: [
          { id: '0', cells: ['Person 0', '0.5'] },
          {
            id: '1',
            cells: ['Person 1', '1.5'],
            states: { 'edit-user': 'absent', 'delete-user': 'disabled: Owner' },
          },
        ],
      },
    ],
  });
});

test('a link to another record than the screen’s names that record', () => {
  const runtime = mount(`<main data-ai-screen="order" data-ai-entity="order" data-ai-entity-id="1">
    <a data-ai-role="nav-item" data-ai-id="items">Items</a>
    <a data-ai-role="nav-item" data-ai-id="buyer" data-ai-entity="user" data-ai-entity-id="7">Buyer</a></main>`);
  expect(runtime.snapshot().navigation).toEqual([{ id: 'items' }, { id: 'buyer', entityId: '7' }]);
});

test('a section narrows it, and an unknown one is pointed out', () => {
  const runtime = mount(PAGE);
  expect(Object.keys(runtime.snapshot({ section: 'invite' }))).toEqual([
    'screen',
    'title',
    'sections',
    'statuses',
    'forms',
    'actions',
  ]);
  expect(runtime.snapshot({ section: 'nope' }).omitted).toEqual([expect.stringContaining('no such section')]);
});

test('a query finds rows and actions by their text, in any case', () => {
  const runtime = mount(PAGE);
  expect(runtime.snapshot({ query: ' PERSON 1 ' }).tables[0]).toMatchObject({
    totalRows: 2,
    rows: [{ id: '1' }],
  });
  expect(runtime.snapshot({ query: '$1.50' }).tables[0].rows).toMatchObject([{ id: '1' }]);
  expect(runtime.snapshot({ query: 'expo' }).actions).toMatchObject([{ action: 'export' }]);
});

test('with a modal open it shows the modal, and nothing that is behind it to act on', () => {
  const runtime = mount(
    `${PAGE}<div data-ai-role="modal" data-ai-id="sure"><h2>Sure?</h2><p>It is final.</p><button data-ai-action="yes">Yes</button></div>`,
  );
  const { modal, actions, forms, tables, navigation, fields } = runtime.snapshot();
  expect([modal, actions]).toEqual([
    { id: 'sure', label: 'Sure?', text: 'It is final.' },
    [{ action: 'yes' }],
  ]);
  expect(forms ?? tables ?? navigation ?? fields).toBeUndefined();
});

test('a button that shows the record’s own text keeps its cell', () => {
  const row = (id, name) =>
    `<tr><td><button data-ai-action="open" data-ai-entity="user" data-ai-entity-id="${id}">${name}</button></td></tr>`;
  expect(mount(`<table>${row(1, 'Ada')}${row(2, 'Bo')}</table>`).snapshot().tables[0].rows).toEqual([
    { id: '1', cells: ['Ada'] },
    { id: '2', cells: ['Bo'] },
  ]);
});

test.for(['data-ai-total-rows="5000"', 'aria-rowcount="5001"'])(
  'a table with %s gives its true total, and says that the rest is not on the page',
  (count) => {
    const { tables, omitted } = mount(userRows(3, count)).snapshot();
    expect([tables[0].totalRows, omitted]).toEqual([
      5000,
      ['4997 rows of users are not on the page: use its paging or search.'],
    ]);
  },
);

test.for([
  ['40', 40, '38 rows of post are not on the page'],
  ['-1', 2, 'post may have more rows'],
])('a list with aria-setsize="%s" has a total of %i', ([size, total, notice]) => {
  const post = (id) => `<li data-ai-entity="post" data-ai-entity-id="${id}" aria-setsize="${size}">x</li>`;
  const { tables, omitted } = mount(`<ul>${times(2, post)}</ul>`).snapshot({ text: true });
  expect([tables[0].totalRows, omitted]).toEqual([total, [expect.stringContaining(notice)]]);
});

test('offset and limit reach every row and every action exactly once', () => {
  const runtime = mount(userRows(25) + times(25, (index) => `<a data-ai-action="a${index}">x</a>`));
  const pages = [0, 10, 20].map((offset) => runtime.snapshot({ offset, limit: 10 }));
  expect(pages.flatMap((page) => page.tables[0].rows.map(({ id }) => Number(id)))).toEqual([
    ...Array(25).keys(),
  ]);
  expect(new Set(pages.flatMap((page) => page.actions.map(({ action }) => action))).size).toBe(25);
  expect(pages.map((page) => page.omitted?.length)).toEqual([2, 2, undefined]);
});

test('however much there is of everything, it stays within 16 kB, shows some of each, and marks its cuts', () => {
  const text = '語'.repeat(400);
  const runtime = mount(
    times(
      40,
      (index) =>
        `<p data-ai-role="status">${text}</p><a data-ai-role="nav-item" data-ai-id="n${index}">${text}</a><a data-ai-action="a${index}">${text}</a>`,
    ) +
      `<form data-ai-id="f">${times(40, (index) => `<select name="s${index}">${times(30, (at) => `<option>o${at}</option>`)}</select>`)}</form>` +
      userRows(30),
  );
  const snapshot = runtime.snapshot();
  expect(bytes(snapshot)).toBeLessThanOrEqual(16_000);
  expect(snapshot.actions[0].label).toBe(`${'語'.repeat(199)}…`);
  expect(
    [snapshot.statuses, snapshot.navigation, snapshot.forms[0].fields, snapshot.tables[0].rows].every(
      (list) => list.length > 0,
    ),
  ).toBe(true);
  expect(snapshot.omitted.join(' ')).toMatch(/more statuses.*more navigation items.*more rows.*more actions/);
});

test('a cell that spans rows, or an element that is no cell, shifts no column', () => {
  const runtime = mount(`<table data-ai-role="table" data-ai-id="t">
    <thead><tr><th rowspan="2">Team</th><th colspan="2">Money</th></tr><tr><th>Paid</th><th>Owed</th></tr></thead>
    <tr data-ai-entity-id="1"><td rowspan="2">Red</td><td>1</td><td>2</td></tr>
    <tr data-ai-entity-id="2"><td>3</td><td>4</td></tr>
    <tr data-ai-entity-id="3"><input type="hidden"><td>Blue</td><td>5</td><td>6</td></tr></table>`);
  const [{ columns, rows }] = runtime.snapshot().tables;
  expect([columns, ...rows.map(({ cells }) => cells)].map(String)).toEqual([
    'Team,Paid,Owed',
    'Red,1,2',
    'Red,3,4',
    'Blue,5,6',
  ]);
});

test('ARIA values are read in any letter case', () => {
  const runtime = mount(`<p role="Alert">Failed<i aria-hidden="True">!</i></p>
    <input name="a" aria-invalid="True" aria-required="True"><span data-agent-visible="True">Note</span>
    <a data-ai-role="nav-item" data-ai-id="home" aria-current="False">Home</a>`);
  const { statuses, notes, navigation, fields } = runtime.snapshot();
  expect([statuses, notes, navigation]).toEqual([[{ message: 'Failed' }], ['Note'], [{ id: 'home' }]]);
  expect(fields).toMatchObject([{ state: 'error', required: true }]);
});
