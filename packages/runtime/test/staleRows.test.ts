import { describe, expect, test } from 'vitest';
import { $, mount, onClick } from './mount.js';

const row = (id, box = '') =>
  `<tr data-ai-entity-id="${id}"><td><input type="checkbox" name="pick" ${box}><button data-ai-action="star">x</button>
    <a data-ai-role="nav-item" data-ai-id="open-${id}">x</a></td></tr>`;

const people = (state = '', box = '') => `<input name="q" type="search">
  <button data-ai-action="archive">x</button><button data-ai-action="retry">x</button>
  <button data-ai-action="export" data-ai-action-type="read">x</button>
  <table data-ai-role="table" data-ai-id="people" data-ai-entity="person" ${state}>
    <thead><tr><th><input type="checkbox" data-ai-action="all"><button data-ai-action="sort">x</button></th></tr></thead>
    <tbody>${row('ann', box)}${row('bob')}</tbody></table>`;

const FLOW = [{ fill: null, values: { q: 'bob' } }, { trigger: 'all' }, { trigger: 'archive' }];
const set = (attributes) =>
  Object.entries(attributes).forEach(([name, value]) => $('table').setAttribute(name, value));
const LOADING = { 'data-ai-state': 'loading' };
const showBob = () => [
  ($('tbody').innerHTML = row('bob')),
  set({ 'data-ai-state': 'idle', 'aria-busy': 'false' }),
];

/** The stages are 60 ms apart. Their timers all start at once, so a busy machine keeps them in order with the runtime's. */
function onSearch([first, ...rest]) {
  $('[name=q]').addEventListener('input', () => {
    rest.forEach((stage, at) => setTimeout(() => stage(), 60 * (at + 1)));
    first?.();
  });
}

describe('a search lasts until its rows have come', () => {
  test.for([
    ['that sets the table loading', '', [() => set(LOADING), showBob]],
    ['that sets aria-busy', '', [() => set({ 'aria-busy': 'true' }), showBob]],
    ['in a table that is loading already', 'data-ai-state="loading"', [() => {}, showBob]],
    ['that waits for a pause in the typing', '', [() => {}, () => {}, () => set(LOADING), showBob]],
  ])('%s', async ([, state, stages]) => {
    const runtime = mount(people(state));
    onSearch(stages);
    expect((await runtime.run(FLOW.slice(0, 1)))[0].status).toBe('success');
    expect(runtime.getVisibleEntities().map(({ entityId }) => entityId)).toEqual(['bob']);
  });

  test('rows that came while the policy was asked are no answer to it', async () => {
    const allow = async () => Boolean(($('tbody').innerHTML = row('bob') + row('ann')));
    const runtime = mount(people(), { allow });
    onSearch([() => {}, () => {}, () => set(LOADING), showBob]);
    await runtime.run(FLOW.slice(0, 1));
    expect(runtime.getVisibleEntities().map(({ entityId }) => entityId)).toEqual(['bob']);
  });

  const alert = () => document.body.insertAdjacentHTML('beforeend', '<p role="alert">Down.</p>');
  const FAILED = { 'data-ai-state': 'error', 'data-ai-result': 'error:Down.' };
  const down = { status: 'error', message: 'Down.' };

  test.for([
    [
      'outlasts the timeout',
      '',
      [() => set(LOADING)],
      { status: 'pending', message: expect.stringContaining('"people"') },
    ],
    ['fails', '', [() => set(LOADING), () => set(FAILED)], down],
    ['fails at once', '', [() => set(FAILED)], down],
    ['fails again', 'data-ai-state="error"', [() => [set(LOADING), set(FAILED)]], down],
    [
      'fails, and says why in an alert',
      '',
      [() => set(LOADING), () => [set({ 'data-ai-state': 'error' }), alert()]],
      down,
    ],
    [
      'fails, with only ARIA to say so',
      '',
      [() => set({ 'aria-busy': 'true' }), () => [set({ 'aria-busy': 'false' }), alert()]],
      down,
    ],
    ['fails before the table has said that it loads', '', [alert], down],
    [
      'fails so, while a row gains a status',
      '',
      [() => $('td').insertAdjacentHTML('beforeend', '<i role="status">x</i>'), alert],
      down,
    ],
    [
      'fails, and gives way to another element',
      '',
      [
        () => set(LOADING),
        () => ($('table').outerHTML = '<p data-ai-section="people" data-ai-state="error">x</p>'),
      ],
      { status: 'error', message: '"people" failed to load.' },
    ],
  ])('the run stops at one that %s', async ([, state, stages, outcome]) => {
    const runtime = mount(people(state));
    const clicks = onClick('[data-ai-action]');
    onSearch(stages);
    const timeout = outcome.status === 'pending' ? 50 : undefined;
    expect(await runtime.run(FLOW, { timeout })).toMatchObject([outcome]);
    expect(clicks).toEqual([]);
  });

  const ownAlert = () => $('table').insertAdjacentHTML('afterbegin', '<caption role="alert">Down.</caption>');
  const reload = () => [set({ 'aria-busy': 'true' }), showBob()];

  test.for([
    ['it loads again', alert, reload],
    ['its own alert goes', ownAlert, () => $('caption').remove()],
  ])('a failure that only ARIA tells of bars the rows in later calls, until %s', async ([, fail, mend]) => {
    const runtime = mount(people());
    onSearch([() => set({ 'aria-busy': 'true' }), () => [set({ 'aria-busy': 'false' }), fail()]]);
    expect(await runtime.run(FLOW)).toMatchObject([down]);
    // A toast goes by itself, which mends nothing.
    $('p')?.remove();
    expect(await runtime.trigger('all')).toMatchObject({ status: 'refused', code: 'unavailable' });
    mend();
    expect(await runtime.trigger('all')).toMatchObject({ status: 'triggered' });
  });

  test.for([
    ['leaves the old rows', [], 'error'],
    ['brings new rows', [showBob], 'success'],
    [
      'loads the same rows',
      [() => set({ 'aria-busy': 'true' }), () => set({ 'aria-busy': 'false' })],
      'success',
    ],
  ])('beside an old alert, one that %s', async ([, stages, status]) => {
    const runtime = mount(`<div data-ai-section="people"><p role="alert">Down.</p>${people()}</div>`);
    onSearch(stages);
    expect((await runtime.run(FLOW.slice(0, 1)))[0].status).toBe(status);
  });

  test('a failure with no sign of loading bars the rows in later calls, while its alert stays', async () => {
    const runtime = mount(people());
    onSearch([alert]);
    await runtime.run(FLOW);
    expect(await runtime.trigger('all')).toMatchObject({ status: 'refused', code: 'unavailable' });
    $('p').remove();
    expect(await runtime.trigger('all')).toMatchObject({ status: 'triggered' });
  });
});

describe.for([
  ['data-ai-state="loading"', 'busy'],
  ['aria-busy="true"', 'busy'],
  ['data-ai-state="error"', 'unavailable'],
])('in a table with %s', ([state, code]) => {
  test('nothing acts on its rows or its selection', async () => {
    const runtime = mount(people(state, 'checked'));
    const clicks = onClick('[data-ai-action],[name=pick]');
    for (const step of [
      { trigger: 'star-ann' },
      { trigger: 'all' },
      { trigger: 'archive' },
      { fill: null, values: { 'pick-bob': true } },
    ])
      expect(await runtime.run([step])).toMatchObject([
        { status: 'refused', code, message: expect.stringContaining('out of date') },
      ]);
    expect(clicks).toEqual([]);
  });

  test('what loads other rows, only reads, or leads away still works', async () => {
    const runtime = mount(people(state, 'checked'));
    const clicks = onClick('[data-ai-action],a');
    for (const name of ['sort', 'retry', 'export', 'open-ann']) await runtime.trigger(name, { timeout: 0 });
    $('[name=pick]').checked = false;
    await runtime.trigger('archive', { timeout: 0 });
    expect(clicks).toHaveLength(5);
  });
});

const BUSY_LIST = `<ul data-ai-section="list" data-ai-entity="job" data-ai-state="loading"><li data-ai-entity-id="1"><input type="checkbox" checked></li></ul>`;
const go = (attributes = '') => `<button data-ai-action="go" ${attributes}>x</button>`;

test.for([
  [
    'a record that is itself loading',
    `<p data-ai-entity="job" data-ai-entity-id="1" aria-busy="true">${go()}</p>`,
    0,
  ],
  [
    'a record in the state error',
    `<p data-ai-entity="job" data-ai-entity-id="1" data-ai-state="error">${go()}</p>`,
    1,
  ],
  [
    'a failed screen’s own action',
    `<main data-ai-screen="job" data-ai-entity="job" data-ai-entity-id="1" data-ai-state="error">${go()}</main>`,
    1,
  ],
  [
    'an open menu of a row',
    `${BUSY_LIST}<p role="menu" data-ai-entity="job" data-ai-entity-id="1">${go()}</p>`,
    0,
  ],
  [
    'an open menu of another record',
    `${BUSY_LIST}<p role="menu" data-ai-entity="user" data-ai-entity-id="1">${go()}</p>`,
    1,
  ],
  ['a dialog that a row has opened', BUSY_LIST.replace('</li>', `<p aria-modal="true">${go()}</p></li>`), 1],
  [
    'an open menu of another row',
    `${BUSY_LIST.replace(' checked', '')}<p role="menu" data-ai-entity="job" data-ai-entity-id="2">${go()}</p>`,
    1,
  ],
  [
    'an open menu of one of several rows',
    `${BUSY_LIST.replace('<input type="checkbox" checked>', '</li><li data-ai-entity-id="2">')}<p role="menu" data-ai-entity="job" data-ai-entity-id="2">${go()}</p>`,
    0,
  ],
  [
    'a row of another list',
    `${BUSY_LIST.replace(' checked', '')}<ul data-ai-entity="user"><li data-ai-entity-id="1">${go()}</li></ul>`,
    1,
  ],
  [
    'a row’s action that only leads away',
    BUSY_LIST.replace('</li>', `${go('data-ai-action-type="navigate"')}</li>`),
    1,
  ],
  [
    'an ARIA box that selects all',
    `<table data-ai-role="table" data-ai-id="t" aria-busy="true"><thead><tr><th>${go('role="checkbox"')}</th></tr></thead></table>`,
    0,
  ],
  ['an action of the same section', `<div data-ai-section="list">${BUSY_LIST}${go()}</div>`, 0],
  ['an action of another section', `${BUSY_LIST}<p data-ai-section="other">${go()}</p>`, 1],
  ['an action in an alert', `${BUSY_LIST}<p role="alert">${go()}</p>`, 1],
  ['a form beside the selection', `${BUSY_LIST}<form onsubmit="return false">${go()}</form>`, 1],
  ['a form around the selection', `<form onsubmit="return false">${BUSY_LIST}${go()}</form>`, 0],
  ['a guarded action in a dialog', `${BUSY_LIST}<p aria-modal="true">${go('data-ai-risk="high"')}</p>`, 0],
])('%s', async ([, html, runs]) => {
  const runtime = mount(html, { confirm: () => true });
  const clicks = onClick('button');
  await runtime.trigger('go', { timeout: 0 });
  expect(clicks).toHaveLength(runs);
});

test.for([
  [
    'a chart that has nothing to do with it',
    `<p data-ai-section="chart" data-ai-state="loading">x</p>${go()}`,
    'success',
  ],
  ['a status that runs', `<p role="status" aria-busy="true">x</p>${go()}`, 'success'],
  ['the section that it is in', `<p data-ai-section="order" data-ai-state="loading">${go()}</p>`, 'pending'],
  ['an empty table', `<table aria-busy="true"><tbody></tbody></table>${go()}`, 'pending'],
  [
    'a list that has no section',
    `<div aria-busy="true"><ul data-ai-entity="job"><li data-ai-entity-id="1">x</li></ul></div>${go()}`,
    'pending',
  ],
  ['a list of records', BUSY_LIST.replace(' checked', '') + go(), 'pending'],
])('beside %s that was loading all along, a success is %s', async ([, html, status]) => {
  const runtime = mount(html);
  onClick('button', 'success');
  expect((await runtime.trigger('go', { timeout: 150 })).status).toBe(status);
});

test('a selection that lies on other pages bars a bulk action too', async () => {
  const runtime = mount(people('aria-busy="true"'));
  $('table').addEventListener('cortexui:selection', ({ detail }) => (detail.ids = ['zoe']));
  expect(await runtime.trigger('archive', { timeout: 0 })).toMatchObject({ status: 'refused', code: 'busy' });
});
