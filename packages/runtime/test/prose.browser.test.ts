import { describe, expect, test } from 'vitest';
import { $, mount, userRows } from './mount.js';

const bytes = (value) => new Blob([JSON.stringify(value)]).size;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const read = (html, options = {}) => mount(html).snapshot({ text: true, ...options });
const linesOf = ({ text = [] }) => text.flatMap(({ lines }) => lines);
const stepsIn = ({ omitted }) =>
  omitted.flatMap(
    (notice) =>
      /take the step (.*)\.$/
        .exec(notice)?.[1]
        .split(' or ')
        .map((step) => JSON.parse(step)) ?? [],
  );

const tickets = (count) =>
  times(
    count,
    (
      id,
    ) => `<div data-ai-entity="ticket" data-ai-entity-id="t${id}" style="height: 200px"><h3>Printer ${id}</h3>
      <p>Costs <span data-ai-value="${id} USD">$${id}</span></p><button data-ai-action="close-ticket">Close</button></div>`,
  );

describe('prose', () => {
  test.for([
    [
      '<h2>Returns</h2><p>Within <b>30</b> days.<br>No fee.</p><ul><li>One<li>Two</ul>',
      ['## Returns', 'Within 30 days.', 'No fee.', 'One', 'Two'],
    ],
    ['<dl><dt>City<dd>Lyon<dt>Fax<dd><dt>Total<dd data-ai-value="5">$5</dl>', ['City: Lyon', 'Fax:']],
    ['<dl><dt>Buyer<dd><a data-ai-role="nav-item" data-ai-id="buyer">Ada</a></dl>', ['Buyer: Ada']],
    ['<table><tr><th>Name<td>Ada<tr><th>City<td>Lyon</table>', ['Name: Ada', 'City: Lyon']],
    ['<div role="row"><div>a</div><div><div>b</div></div></div>', ['a | b']],
    [
      '<p>See <a data-ai-action="help">the help</a> first.</p><p><a data-ai-action="go">Go</a></p>',
      ['See the help first.'],
    ],
    [
      '<p>Is <span style="display: inline-flex"><i>very</i><i>late</i></span> today</p>',
      ['Is very late today'],
    ],
    [
      '<section aria-label="Help"><p>Text <img alt="a map"> <del>$9</del></p></section>',
      ['Text a map ~~$9~~'],
    ],
    ['<p><span role="slider" aria-valuenow="7" data-ai-sensitive>Pay</span></p>', ['[redacted]']],
    [
      '<div role="dialog" aria-modal="true" aria-describedby="d"><p id="d">Drop all?</p><p>all</p></div>',
      ['all'],
    ],
    ['<div role="dialog" aria-modal="true"><dl><dt>Name<dd>Ada</dl></div>', []],
    ['<pre>a\n  b</pre><progress aria-label="Disk" value="3" max="4"></progress>', ['a', 'b', 'Disk 3 of 4']],
    ['<details><summary>More</summary>closed<p>closed</p></details>', ['[More]']],
    [
      '<p hidden>a</p><p aria-hidden="true">b</p><p data-ai-hidden>c</p><p style="visibility: hidden">d</p><style>p{}</style>',
      [],
    ],
    [
      '<p>Key <b data-ai-sensitive>abc</b></p><div data-ai-sensitive><p>a</p><p>b</p></div>',
      ['Key [redacted]', '[redacted]'],
    ],
    ['<input name="p" type="password" value="hunter22"><p>It is hunter22.</p>', ['It is [redacted].']],
    [
      '<input name="c" data-ai-sensitive value="4242 1111 2222"><p>a</p><p>4242</p><p>1111</p><p>2222 b</p><p>c</p>',
      ['a', '[redacted] b', 'c'],
    ],
    [
      '<p>Behind</p><div role="dialog" aria-modal="true"><h2>Sure?</h2><p>Final.</p><form><p>Fine print</p></form></div>',
      ['Fine print'],
    ],
    ['<p>Behind</p><div role="dialog" aria-modal="true" data-ai-hidden><p>Private</p></div>', []],
    [
      '<label>Level <input type="range" value="30"></label><input value="typed"><button>Wipe</button>',
      ['Level [slider 30] [textbox] [Wipe]'],
    ],
    [
      '<ul><li>Ada <button data-ai-action="ban" data-ai-entity="user" data-ai-entity-id="7">Ban</button></ul>',
      ['Ada (user 7)'],
    ],
  ])('%s', ([html, lines]) => expect(linesOf(read(html))).toEqual(lines));

  test('it goes by section and record, and says nothing twice', () => {
    const runtime = mount(`<main data-ai-screen="order"><h1>Order 42</h1><p role="status">Saved</p>
      <section data-ai-section="shipping"><h2>Shipping</h2><p>Do not ship.</p>
        <form data-ai-id="f"><label>Email <input name="mail" data-ai-description="For receipts"></label><p>For receipts</p>
          <fieldset><legend>Speed</legend><label><input type="radio" name="s" value="1">Fast</label></fieldset><button>Send</button></form></section>
      <div data-ai-entity="user" data-ai-entity-id="7">Ada</div>${userRows(2).replace('</table>', '<tfoot><tr><td>Sum<td>$2</tfoot></table>')}</main>Footer`);
    expect(runtime.snapshot({ text: true }).text).toEqual([
      { section: 'shipping', lines: ['Do not ship.'] },
      { entity: 'user', entityId: '7', lines: ['Ada'] },
      { lines: ['Sum | $2'] },
      { around: true, lines: ['Footer'] },
    ]);
    expect(linesOf(runtime.snapshot({ text: true, section: 'shipping' }))).toEqual(['Do not ship.']);
    expect(runtime.snapshot()).not.toHaveProperty('text');
  });

  test('a plain table is a table, and its place is marked', () => {
    const page = read('<p>Rates</p><table><tr><th>Zone<th>Fee<tr><td>EU<td>5</table>');
    expect(page.tables).toEqual([
      { id: 'table-1', columns: ['Zone', 'Fee'], totalRows: 1, rows: [{ cells: ['EU', '5'] }] },
    ]);
    expect(linesOf(page)).toEqual(['Rates', '[see tables: table-1]']);
  });

  test('a 1 MB article gives bounded replies, which together are all of it', () => {
    const runtime = mount(
      `${times(1000, (index) => `<p>${index} ${'word '.repeat(180)}</p>`)}<p>${'x'.repeat(100_000)}</p>`,
    );
    const first = runtime.snapshot({ text: true });
    expect(bytes(first)).toBeLessThanOrEqual(16_000);
    expect(bytes(runtime.snapshot({ text: true, limit: 5 }))).toBeLessThanOrEqual(16_000);
    const offset = Number(/offset (\d+)/.exec(first.omitted[0])[1]);
    const all = [
      ...linesOf(first),
      ...linesOf(runtime.snapshot({ text: true, offset, limit: 600 })),
      ...linesOf(runtime.snapshot({ text: true, offset: offset + 600, limit: 600 })),
    ];
    expect(all.join('').replaceAll(' ', '') === document.body.textContent.replaceAll(' ', '')).toBe(true);
  });

  test('a query finds a line with its heading, or all that is under a heading, and never a secret', () => {
    const runtime =
      mount(`<h2>Returns</h2><p>30 days.</p><h3>Fees</h3><p>None.</p><h2>Delivery</h2><p>By van.</p><p>By bike.</p>
      <input type="password" name="p" value="hunter22"><p>hunter22</p>`);
    const find = (query) => runtime.snapshot({ text: true, query });
    expect(linesOf(find('returns'))).toEqual(['## Returns', '30 days.', '### Fees', 'None.']);
    expect(find('BIKE').text).toEqual([
      { offset: 4, lines: ['## Delivery'] },
      { offset: 6, lines: ['By bike.'] },
    ]);
    expect(find('hunter')).toEqual({ screen: '' });
  });

  test('a cut cell can be got whole', () => {
    const [long, huge] = [`Note ${'ab '.repeat(200)}end`, `Memo ${'cd '.repeat(9000)}end`];
    const runtime = mount(
      `<table data-ai-role="table"><tr data-ai-entity-id="r1"><td>${long}<tr data-ai-entity-id="r2"><td>${huge}</table>`,
    );
    expect(runtime.snapshot({ text: true }).omitted).toEqual([expect.stringContaining('is cut: query')]);
    expect(runtime.snapshot({ text: true, query: 'r1' }).tables[0].rows[0].cells).toEqual([long]);
    let whole = '';
    for (let offset = 0; offset >= 0;) {
      const page = runtime.snapshot({ text: true, query: 'r2', offset });
      whole += linesOf(page).join('');
      offset = Number(/offset (\d+)/.exec(page.omitted?.[0])?.[1]);
    }
    expect(whole).toBe(huge);
  });

  test('a frame of the same origin is read, with its own secrets hidden, and any other is named', async () => {
    const runtime =
      mount(`<iframe title="Terms" srcdoc="<p>Pay hunter22</p><input type=password value=hunter22>"></iframe>
      <iframe title="Bank" sandbox srcdoc="<p>Other</p>"></iframe>`);
    await Promise.all(
      [...document.querySelectorAll('iframe')].map((frame) => new Promise((done) => (frame.onload = done))),
    );
    const page = runtime.snapshot({ text: true });
    expect(linesOf(page)).toEqual([
      '[frame "Terms"]',
      'Pay [redacted]',
      '[textbox]',
      '[frame "Bank", unread]',
    ]);
    expect(page.omitted).toEqual([
      'Only the user can operate the frame "Terms".',
      expect.stringContaining('"Bank" is unread'),
    ]);
  });

  test('with the option `text: false`, a snapshot gives none and says so', () => {
    const runtime = mount(`<p>Private</p>${tickets(2)}<table><tr><th>A<tr><td>Private</table>`, {
      text: false,
    });
    for (const page of [runtime.snapshot({ text: true }), runtime.snapshot({ text: true, query: 'pr' })]) {
      expect(JSON.stringify(page)).not.toMatch(/Private|Printer/);
      expect(page).toMatchObject({ omitted: [expect.stringContaining('withheld')] });
    }
  });
});

describe('what is not shown is told of', () => {
  test('a list of records reads as named rows, and may load more until its end is in sight', () => {
    const runtime = mount(tickets(30));
    const page = runtime.snapshot({ text: true });
    expect(Object.keys(page)).toEqual(['screen', 'tables', 'omitted']);
    expect(page.tables[0]).toMatchObject({
      id: 'ticket',
      rowActions: [{ action: 'close-ticket' }],
      totalRows: 30,
    });
    expect(page.tables[0].rows[1]).toEqual({ id: 't1', cells: ['Printer 1', 'Costs 1 USD'] });
    expect(stepsIn(page)).toEqual([{ scroll: 'ticket' }]);
    expect(runtime.snapshot({ text: true, query: 'printer 29' }).tables[0].rows).toMatchObject([
      { id: 't29' },
    ]);
    window.scrollTo(0, 1e6);
    expect(stepsIn(runtime.snapshot({ text: true }))).toEqual([]);
  });

  const users = userRows(2, 'data-ai-total-rows="50"');
  const next = '<button data-ai-action="users-next-page">Next</button>';
  test.for([
    [users, [{ scroll: 'users' }]],
    [users + next, [{ trigger: 'users-next-page' }]],
    [
      `<form data-ai-id="find"><input type="search" name="s"></form>${users}${next}`,
      [{ submit: 'find', values: { s: 'Zed' } }, { trigger: 'users-next-page' }],
    ],
    [
      `<input name="site-search"><main><input name="q">${users}</main>`,
      [{ fill: null, values: { q: 'Zed' } }, { scroll: 'users' }],
    ],
    ['<div role="feed"><article>One</article></div>', [{ scroll: null }]],
  ])('the step to rows that are not rendered, case %#', ([html, steps]) => {
    const page = read(html, { query: 'Zed' });
    expect(stepsIn(page)).toEqual(steps);
    const fields = (page.forms?.[0].fields ?? page.fields ?? []).map(({ name }) => name);
    expect(fields).toEqual(Object.keys(steps[0].values ?? {}));
  });

  test('controls with no annotation are counted, unless they are hidden or belong to a form', () => {
    const { omitted } =
      read(`<input type="range"><div role="slider"></div><button>A</button><a href="/b">B</a>
      <button hidden>C</button><button data-ai-hidden>D</button><form data-ai-id="f"><input name="e"><button>F</button></form>`);
    expect(omitted).toEqual([expect.stringMatching(/: 2 slider, 1 button, 1 link\.$/)]);
  });

  test('a query finds an option beyond those shown, and a model is shown the chosen one', () => {
    const runtime = mount(
      `<select name="city">${times(50, (at) => `<option value="${at}">City ${at}</option>`)}</select>`,
    );
    $('select').value = '30';
    expect(runtime.snapshot({ query: 'city 42' }).fields[0].options).toEqual([
      { value: '42', label: 'City 42' },
    ]);
    expect(
      runtime
        .snapshot({ text: true })
        .fields[0].options.map(({ value }) => value)
        .join(),
    ).toBe('0,1,2,3,4,30');
  });

  test('the actions behind a closed control are listed, once, and found by a query', () => {
    const menu = (more = '') =>
      `<button data-ai-action="menu" ${more} data-ai-reveals='["print", {"action": "wipe", "label": "Erase", "risk": "high"}]'>…</button>`;
    const row = (id, more) => `<tr data-ai-entity-id="${id}"><td>Ada</td><td>${menu(more)}</td></tr>`;
    const runtime = mount(
      `${menu()}<a data-ai-action="print">Print</a><table data-ai-role="table">${row(1)}${row(2, 'disabled')}</table>`,
    );
    const wipe = { action: 'wipe', label: 'Erase', confirmationRequired: true };
    const { actions, tables } = runtime.snapshot();
    expect(actions.slice(1)).toEqual([wipe, { action: 'print' }]);
    expect(tables[0].rowActions.map(({ action }) => action)).toEqual(['menu', 'print', 'wipe']);
    expect(tables[0].rows[1].states).toMatchObject({ wipe: 'disabled' });
    expect(runtime.snapshot({ text: true, query: 'erase' })).toMatchObject({
      actions: [wipe],
      tables: [{ rowActions: [wipe] }],
    });
  });
});

test('the short form says the same in fewer words, and a snapshot with no `text` keeps the long one', () => {
  const runtime = mount(`<form data-ai-id="f"><select name="plan"><option value="free">Free</option></select>
    <button data-ai-action="save">Keep</button></form><button data-ai-action="users-sort-name">Sort by Name</button>
    <button data-ai-action="unsubscribe">Subscribe</button><button data-ai-action="export-users">Export</button>${userRows(3)}`);
  for (const id of [0, 2]) $(`[data-ai-entity-id="${id}"] button`).remove();
  const short = runtime.snapshot({ text: true });
  expect(short.forms[0].fields).toEqual([{ name: 'plan', type: 'select', value: 'free', choices: ['free'] }]);
  expect(short.actions).toEqual([{ action: 'unsubscribe', label: 'Subscribe' }, { action: 'export-users' }]);
  expect(short.tables[0].controls).toEqual(['users-sort-name']);
  expect(short.tables[0].rowActions).toContainEqual({ action: 'edit-user', only: ['1'] });
  expect(JSON.stringify(short)).not.toContain('absent');

  const long = runtime.snapshot();
  expect([long.actions.length, long.tables[0].rows[0].states]).toEqual([4, { 'edit-user': 'absent' }]);
});
