import { expect, test } from 'vitest';
import { serveRoutes } from '../../../../test/agents/serveRoutes.js';
import { cortexui, file, folder, jsonFile, outputOf, scan } from '../../../../test/cli/runCli.js';

const screenOf = async (html) => (await scan(file(html))).screens[0];

const people = [
  { id: '1', name: 'Ada', active: true },
  { id: 'cus_207', name: 'Grace', active: false },
  { id: 'x y', name: 'Linus', active: true },
  { id: '30', name: 'Barbara', active: false },
];

const row = ({ id, name, active }, index) => `
  <tr data-ai-entity-id="${id}" data-ai-tier="${name}"><td>${name}</td><td data-ai-section="tools-${id}">
    <button data-ai-action="toggle-${id}" data-ai-id="t-${name}" data-ai-state="${active ? 'idle' : 'disabled'}"
      data-ai-label="${active ? 'Suspend' : 'Restore'}" data-ai-description="Changes ${name}">${name}</button>
    <button data-ai-action="user-${id}-delete" data-ai-action-type="delete"
      data-ai-side-effects='["Erases the account", "Emails ${name}"]'>Delete</button>
    <form data-ai-role="form" data-ai-id="quota-${id}" action="/users/${id}/quota" method="post">
      <label>Quota of ${name} <input type="number" name="users[${index}][quota]" max="${name.length}" value="${index}"></label>
    </form>
    <button>More on ${name}</button>
  </td></tr>`;

const list = (rows) => `
  <main data-ai-screen="users">
    <button data-ai-action="export">Export ${rows.length} users</button>
    <form data-ai-role="form" id="_r_${rows.length}_" data-ai-action="assign">
      <label>Owner (${rows.length}) <select name="owner">${rows.map(({ id, name }) => `<option value="${id}">${name}`)}</select></label>
      <input type="date" name="due" min="2030-01-0${rows.length}">
    </form>
    <table data-ai-role="table" data-ai-id="users" data-ai-entity="user" data-ai-total-rows="${rows.length}">
      <tr><th>Name<th>Tools</tr>${rows.map(row).join('')}
    </table>
  </main>`;

test('gives the same bytes whatever rows are shown, and none of their data', async () => {
  const all = await outputOf('scan', file(list(people)));
  for (const rows of [people.toReversed(), people.slice(1, 3), ...people.map((person) => [person])]) {
    expect(await outputOf('scan', file(list(rows)))).toBe(all);
  }
  const onRow = { section: 'tools-{id}', entity: 'user', perRecord: true };
  expect(JSON.parse(all)).toEqual({
    formatVersion: 1,
    revision: 2,
    customAttributes: [{ name: 'data-ai-tier' }],
    screens: [
      {
        name: 'users',
        sections: ['tools-{id}'],
        actions: [
          { name: 'export' },
          { name: 'toggle', ...onRow },
          {
            name: 'user-{id}-delete',
            ...onRow,
            safety: { actionType: 'delete', confirmationRequired: true, sideEffects: ['Erases the account'] },
          },
        ],
        forms: [
          {
            id: 'assign',
            action: 'assign',
            fields: [
              { name: 'due', type: 'date' },
              { name: 'owner', type: 'select', recordOptions: true },
            ],
          },
          {
            id: 'quota-{id}',
            http: { method: 'POST', path: '/users/{id}/quota' },
            ...onRow,
            fields: [{ name: 'users[{n}][quota]', type: 'number' }],
          },
        ],
        tables: [
          {
            id: 'users',
            entity: 'user',
            columns: ['Name', 'Tools'],
            rowActions: ['toggle', 'user-{id}-delete'],
          },
        ],
        controlsWithoutContract: 1,
      },
    ],
  });
});

test('one screen stands for all detail pages', async () => {
  const detail = ({ id, name }) => `
    <main data-ai-role="screen" data-ai-screen="user-${id}" data-ai-entity="user" data-ai-entity-id="${id}" data-ai-description="About ${name}">
      <h1>${name}</h1>
      <form data-ai-id="profile" data-ai-role="form"><label>Name <input name="name" value="${name}"></label><label>Note on ${name} <input name="note"></label></form>
    </main>
    <dialog><button data-ai-action="confirm-delete-${id}">Yes</button></dialog>`;
  const site = (rows) =>
    folder(Object.fromEntries(rows.map((each) => [`users/${each.id}.html`, detail(each)])));
  const all = await scan(site(people));
  for (const person of people) expect(await scan(site([person]))).toEqual(all);
  expect(all.screens).toMatchObject([
    { name: 'user-{id}', path: '/users/{id}.html', actions: [{ name: 'confirm-delete' }] },
  ]);
  expect(all.screens[0].forms[0].fields).toEqual([
    { name: 'name', type: 'text', label: 'Name' },
    { name: 'note', type: 'text' },
  ]);
  expect((await scan(folder({ 'users/ada.html': detail(people[0]) }))).screens[0].path).toBeUndefined();
});

test('a name that only happens to hold a row’s id stays whole, and rows that differ give the stricter guard', async () => {
  const rows = ['7', '30'].map(
    (id) =>
      `<li data-ai-entity-id="${id}"><button data-ai-action="extend-by-30" data-ai-risk="${id === '7' ? 'low' : 'high'}">`,
  );
  expect((await screenOf(`<ul data-ai-entity="trial">${rows.join('</button>')}`)).actions).toMatchObject([
    { name: 'extend-by-30', safety: { risk: 'high', confirmationRequired: true } },
  ]);
});

test.for<[string, string, unknown]>([
  ['', '<option value=10>10<option value=25>25 rows', ['10', '25']],
  ['', '<option value=tier-1>Tier 1<option value=a4 disabled>A4', ['a4', 'tier-1']],
  ['data-ai-field-format=enum', '<option value=1>Low<option value=2>High', ['1', '2']],
  ['', '<option value=none>Nobody<option value=17>Ada', undefined],
  ['', '<option>ORD-1001', undefined],
  ['', '<option>ada@example.com', undefined],
  ['', '<option value=ada>Ada<option value=bob>Bob', undefined],
  ['', '<option value=eve data-ai-entity-id=eve>Eve', undefined],
  ['data-ai-entity=team', '<option>red', undefined],
  ['', '<option value="">Nobody yet', undefined],
])('tells records from options: %s %s', async ([attributes, options, kept]) => {
  const { forms } = await screenOf(`
    <p data-ai-entity=user data-ai-entity-id=ada></p><p data-ai-entity=user data-ai-entity-id=10></p>
    <form data-ai-role=form><select name=pick ${attributes}>${options}</select></form>`);
  expect(forms[0].fields[0].options).toEqual(kept);
  expect(forms[0].fields[0].recordOptions).toBe(kept ? undefined : true);
});

test('says when it has guessed, and when a table is empty', async () => {
  const { stderr } = await cortexui(
    'scan',
    file(list([]).replace('</select>', '<option value=4>Ada</select>')),
  );
  expect(stderr).toContain('The options of the field "owner" look like records');
  expect(stderr).toContain('The table "users" has no rows');
});

test('reads closed dialogs, inactive panels, waiting screens and shadow roots, but nothing hidden from agents', async () => {
  const action = (name) => `<button data-ai-action="${name}"></button>`;
  const { screens } = await scan(
    file(`${action('around')}
      <div data-ai-role=screen data-ai-id=later hidden>${action('waiting')}</div>
      <div data-ai-role=screen data-ai-id=now>
        <dialog>${action('closed')}</dialog><div aria-modal=true></div>
        <div hidden inert aria-hidden=true><form data-ai-role=form id=f><input type=radio name=r value=a><input name=trap aria-hidden=true></form></div>
        <x-card><template shadowrootmode=open>${action('shadowed')}</template></x-card>
        <div data-ai-hidden data-ai-secret>${action('secret')}</div>
      </div>`),
  );
  expect(screens).toEqual([
    { name: 'later', actions: [{ name: 'waiting' }] },
    {
      name: 'now',
      actions: [{ name: 'around' }, { name: 'closed' }, { name: 'shadowed' }],
      forms: [{ id: 'f', fields: [{ name: 'r', type: 'radio', options: ['a'] }] }],
    },
  ]);
});

test.for<[string, unknown]>([
  ['action="/save"', { method: 'GET', path: '/save' }],
  ['action="/save" method="POST"', { method: 'POST', path: '/save' }],
  ['method="post"', undefined],
  ['action="save"', undefined],
  ['action="/save?token=1" method="post"', undefined],
  ['action="https://example.com/save"', undefined],
  ['action="javascript:void 0"', undefined],
])('records only a real endpoint: %s', async ([attributes, http]) => {
  expect((await screenOf(`<form data-ai-role=form ${attributes}></form>`)).forms[0].http).toEqual(http);
});

test('reads a page that has only AXAG attributes', async () => {
  const screen = await screenOf(`
    <input axag-parameter="query" axag-parameter-type="string">
    <button axag-intent="product.search" axag-entity="product" axag-action-type="read" axag-required-parameters='["query"]'></button>
    <button axag-intent="cart.empty" axag-entity="cart" axag-action-type="write" axag-risk-level="high"></button>`);
  expect(screen).toEqual({
    name: '/page',
    actions: [
      {
        name: 'cart.empty',
        entity: 'cart',
        safety: { actionType: 'mutate', risk: 'high', confirmationRequired: true },
      },
    ],
    forms: [
      {
        id: 'product.search',
        action: 'product.search',
        entity: 'product',
        safety: { actionType: 'read' },
        fields: [{ name: 'query', type: 'text', required: true }],
      },
    ],
  });
});

test('keeps an intent that the author chose, for the manifest, and none that was derived', async () => {
  const contract = await scan(
    file(`<button data-ai-action="find" axag-intent="product.search"></button>
      <form data-ai-role="form" data-ai-id="join"><button data-ai-action="sign-up" axag-intent="member.create"></button></form>
      <li data-ai-entity="user" data-ai-entity-id="7">
        <button data-ai-action="delete-user-7" axag-intent="user.delete"></button>
        <button data-ai-action="user-7-mail" axag-intent="user.seven_mail"></button>`),
  );
  const [{ actions, forms }] = contract.screens;
  expect([...actions, ...forms].flatMap(({ intent }) => intent ?? [])).toEqual([
    'product.search',
    'member.create',
  ]);
  const manifest = JSON.parse(await outputOf('export', jsonFile(contract), '--to', 'axag'));
  expect(manifest.actions.map(({ intent, entity }) => [intent, entity])).toEqual([
    ['user.delete', 'user'],
    ['product.search', 'product'],
    ['member.create', 'member'],
    ['user.mail', 'user'],
  ]);
});

test('says when forms have no name to be told apart by', async () => {
  const noteOn = async (attributes) =>
    (await cortexui('scan', file(`<form data-ai-role="form" ${attributes}></form>`))).stderr;
  expect(await noteOn('')).toContain('has a form with no id and no action');
  expect(await noteOn('id="form"')).not.toContain('no id');
});

test('a file runs no script and fetches nothing', async () => {
  const site = await serveRoutes({ '*': '' });
  const { url, requests } = site;
  const screen = await screenOf(`
    <link rel=stylesheet href="${url}/a.css"><style>@import "${url}/b.css";</style><script src="${url}/c.js"></script>
    <img src="${url}/d.png"><iframe src="${url}/e"></iframe><button data-ai-action="kept"></button>
    <script>document.querySelector('button').remove()</script>`);
  await fetch(`${url}/last`);
  await site.close();
  expect(screen.actions).toEqual([{ name: 'kept' }]);
  expect(requests).toEqual(['/last']);
});
