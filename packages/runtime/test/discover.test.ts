import { describe, expect, test, vi } from 'vitest';
import { $, mount } from './mount.js';

const row = (
  name,
) => `<tr><td><input type="checkbox" aria-label="Select ${name}"></td><td><a href="/people/${name}">${name}</a></td>
  <td><button aria-haspopup="menu" aria-expanded="false" id="more-${name}">More</button><button aria-label="Delete ${name}"></button></td></tr>`;
const table = (...names) =>
  `<table><thead><tr><th></th><th>Name</th><th></th></tr></thead><tbody>${names.map(row).join('')}</tbody></table>`;

/** Collects the text of the row, or else the element, that each click lands on. */
function clicksOn(root) {
  const clicks = [];
  root.addEventListener('click', (event) => {
    if (event.target.matches('a')) event.preventDefault();
    clicks.push(
      (
        event.target.closest('tr')?.querySelector('a') ??
        event.target.closest('li') ??
        event.target
      ).textContent.trim(),
    );
  });
  return clicks;
}
const open = (html, options) => {
  const runtime = mount(`<main>${html}</main>`, { discover: true, ...options });
  return { runtime, clicks: clicksOn($('main')) };
};
const handles = (runtime) => runtime.snapshot().tables[0].rows.map(({ id }) => id);

test('it is off by default, and a model is then told what was left out', () => {
  const runtime = mount(table('Ann'));
  expect(runtime.getAvailableActions()).toEqual([]);
  expect(runtime.snapshot({ text: true }).omitted.join()).toContain('2 button');
});

test('it lists fields, forms, links, buttons and rows, and marks each', () => {
  const { runtime } =
    open(`<a href="/help">Help</a><a href="/help">Help</a><a href="https://example.com/">Away</a>
    <input placeholder="Filter"><form><label>Title <input></label><button>Add task</button></form>
    <button data-ai-hidden>Secret</button><button data-ai-action="own">x</button>${table('Ann', 'Bob')}`);
  const { navigation, fields, forms, actions, tables } = runtime.snapshot();
  expect(navigation).toEqual([{ id: 'help', discovered: true }]);
  expect(fields).toEqual([{ name: 'Filter', type: 'text', discovered: true }]);
  expect(forms).toMatchObject([
    {
      id: 'add-task',
      confirmationRequired: true,
      discovered: true,
      fields: [{ name: 'Title', discovered: true }],
    },
  ]);
  expect(actions.map(({ action, discovered }) => [action, discovered])).toEqual([
    ['add-task', true],
    ['own', undefined],
  ]);
  expect(tables[0].rows.map(({ cells }) => cells)).toEqual(
    [['Ann'], ['Bob']].map((cells) => expect.arrayContaining(cells)),
  );
  expect(tables[0].rowActions).toEqual([
    { action: 'select', discovered: true },
    { action: 'open', discovered: true },
    { action: 'more', discovered: true },
    { action: 'delete', confirmationRequired: true, discovered: true },
  ]);
  expect(runtime.snapshot({ text: true }).omitted).toBeUndefined();
});

describe('its guard', () => {
  test.for([
    ['<button>Go</button>', 0],
    ['<p role="menuitem">Go</p>', 0],
    ['<button aria-pressed="false" aria-haspopup="false">Go</button>', 0],
    ['<a href="#">Go</a>', 0],
    ['<a href="/x">Sign out</a>', 0],
    ['<form onsubmit="return false"><button aria-expanded="false">Go</button></form>', 0],
    ['<form role="search" onsubmit="return false"><button>Go</button></form>', 1],
    ['<button aria-haspopup="dialog">Go</button>', 1],
    ['<button aria-expanded="false">Go</button>', 1],
    ['<p role="tab">Go</p>', 1],
    ['<p role="treeitem">Go</p>', 1],
    ['<a href="/x">Go</a>', 1],
    ['<div data-ai-action="wipe" data-ai-risk="high"><p role="tab">Go</p></div>', 0],
  ])('with nobody to ask, %s runs %i times', async ([html, runs]) => {
    const { runtime, clicks } = open(html);
    const label = html.includes('Sign out') ? 'Sign out' : 'Go';
    const { status } = await runtime.trigger(html.includes('wipe') ? 'go' : { label });
    expect([status, clicks.length]).toEqual([runs ? 'triggered' : 'refused', runs]);
  });

  test('`confirm: false` lifts it, `allow` still hears, and nothing undeclared is a success', async () => {
    const allow = vi.fn(() => true);
    const { runtime } = open(
      '<form onsubmit="return false"><input aria-label="Title"><button>Go</button></form>',
      { discover: { confirm: false }, allow },
    );
    expect(await runtime.submit('go', { Title: 'x' })).toEqual({ status: 'triggered' });
    expect(allow.mock.calls.map(([{ type, discovered }]) => [type, discovered])).toEqual([
      ['fill', true],
      ['submit', true],
    ]);
  });

  test('the question about a button in a dialog gives its title', async () => {
    const confirm = vi.fn(() => false);
    const dialog = '<div role="dialog" aria-modal="true"><h2>Delete Ann?</h2><button>Yes</button></div>';
    await open(dialog, { confirm }).runtime.trigger('yes');
    expect(confirm.mock.calls[0][0].description).toBe('Delete Ann?');
  });

  test('a field cannot submit its form past it', async () => {
    const { runtime } = open('<form><input name="a" onchange="this.form.requestSubmit()"></form>');
    const onSubmit = vi.fn((event) => event.preventDefault());
    $('form').addEventListener('submit', onSubmit);
    expect((await runtime.fill('form', { a: 'x' })).message).toContain('stopped');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('a secret that a label repeats is not in a name', () => {
    const { runtime } = open('<input type="password" value="hunter22"><button>Use hunter22</button>');
    expect(JSON.stringify(runtime.snapshot({ text: true }))).not.toContain('hunter22');
  });
});

describe('a handle', () => {
  test('follows its record when rows move, even while a person decides, and dies with it', async () => {
    const show = (...names) => ($('tbody').innerHTML = names.map(row).join(''));
    const confirm = vi.fn(() => Boolean(show('Cy', 'Ann', 'Bob')));
    const { runtime, clicks } = open(table('Ann', 'Bob', 'Cy'), { confirm });
    const [ann, bob] = handles(runtime);
    show('Bob', 'Cy', 'Ann');
    await runtime.trigger({ action: 'delete', entityId: ann });
    expect(confirm.mock.calls[0][0]).toMatchObject({ label: 'Delete', description: 'Ann', discovered: true });
    show('Cy');
    expect((await runtime.trigger({ action: 'delete', entityId: bob })).code).toBe('not-found');
    expect(clicks).toEqual(['Ann']);
  });

  test('of rows that look the same is refused', async () => {
    const { runtime } = open(table('Ann', 'Ann'));
    expect((await runtime.trigger({ action: 'more', entityId: handles(runtime)[0] })).code).toBe('ambiguous');
  });

  test('reaches into the menu that its row has opened', async () => {
    const { runtime } = open(table('Ann', 'Bob'));
    const [, bob] = handles(runtime);
    $('#more-Bob').ariaExpanded = 'true';
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div role="menu" aria-labelledby="more-Bob"><p role="menuitem">Ban</p></div>',
    );
    expect(runtime.snapshot().actions).toMatchObject([{ action: 'ban', entityId: bob }]);
  });

  test('names a row of an ARIA grid, and a card of a list', async () => {
    const cells = (role, ...texts) =>
      `<div role="row">${texts.map((text) => `<div role="${role}">${text}</div>`).join('')}</div>`;
    const card = (name) => `<li>${name}<button>Pin</button></li>`;
    const { runtime, clicks } = open(
      `<div role="grid">${cells('columnheader', 'Name', 'Age')}${cells('gridcell', 'Ann', '7')}</div><ul>${card('A')}${card('B')}</ul>`,
      { discover: { confirm: false } },
    );
    const { tables, actions } = runtime.snapshot();
    expect(tables).toMatchObject([
      { columns: ['Name', 'Age'], rows: [{ id: expect.any(String), cells: ['Ann', '7'] }] },
    ]);
    $('ul').append($('li'));
    await runtime.trigger(actions.find(({ description }) => description === 'A').id);
    expect(clicks).toEqual(['APin']);
  });
});
