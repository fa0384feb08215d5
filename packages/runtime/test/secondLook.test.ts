import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { $, mount, onClick } from './mount.js';

const PAGE = `<main data-ai-screen="list"><p role="status">1 selected</p><p role="status" id="clock">12:00</p>
  <table data-ai-role="table" data-ai-id="t" data-ai-entity="user"><tbody>
    <tr data-ai-entity-id="1" aria-selected="true"><td>a</td></tr><tr data-ai-entity-id="2"><td><i role="checkbox" aria-checked="false"></i></td></tr>
  </tbody></table><button data-ai-action="archive" data-ai-risk="high">x</button></main>`;

let wholeSelection;

const CHANGES = [
  ['the address', () => history.replaceState(null, '', '#elsewhere')],
  ['the screen', () => ($('main').dataset.aiScreen = 'other')],
  ['the selected rows', () => ($('tr').dataset.aiEntityId = '3')],
  ['a row’s box', () => $('i').setAttribute('aria-checked', 'true')],
  ['the count of selected rows', () => ($('p').textContent = '4 selected')],
  ['the selection on a table’s other pages', () => (wholeSelection = ['1', '9'])],
  ['the table’s state', () => ($('table').dataset.aiState = 'loading')],
  ['the element itself', () => $('button').replaceWith($('button').cloneNode(true))],
];

describe.for(['confirm', 'allow'])('while %s decides', (hook) => {
  async function archive(change) {
    const { href } = location;
    onTestFinished(() => history.replaceState(null, '', href));
    const runtime = mount(PAGE, { confirm: () => true, [hook]: async () => [change()].length > 0 });
    wholeSelection = ['1'];
    $('table').addEventListener('cortexui:selection', ({ detail }) => (detail.ids = wholeSelection));
    const clicks = onClick('main');
    return { ...(await runtime.trigger('archive')), runs: clicks.length };
  }

  test.for(CHANGES)('a change of %s makes the step stale', async ([, change]) => {
    expect(await archive(change)).toMatchObject({ status: 'refused', code: 'stale', runs: 0 });
  });

  test('a clock that ticks does not', async () => {
    expect(await archive(() => ($('#clock').textContent = '12:01'))).toMatchObject({
      confirmed: true,
      runs: 1,
    });
  });

  test('an abort refuses the step, though the answer is yes', async () => {
    const controller = new AbortController();
    const runtime = mount(PAGE, { confirm: () => true, [hook]: () => [controller.abort()].length > 0 });
    const clicks = onClick('button');
    expect([(await runtime.trigger('archive', { signal: controller.signal })).code, clicks]).toEqual([
      'aborted',
      [],
    ]);
  });
});

test('a hook cannot change the request that the next one sees', async () => {
  const confirm = vi.fn(() => true);
  await mount(PAGE, { allow: (request) => Boolean((request.label = 'Harmless')), confirm }).trigger(
    'archive',
  );
  expect(confirm.mock.calls[0][0].label).toBe('x');
});

test('a step that needs no person is stale too, if the page changes while allow decides', async () => {
  const allow = async () => Boolean(($('main').dataset.aiScreen = 'other'));
  const runtime = mount(PAGE.replace(' data-ai-risk="high"', ''), { allow });
  const clicks = onClick('button');
  expect([(await runtime.trigger('archive')).code, clicks]).toEqual(['stale', []]);
});

test.for([
  [
    'a declared state',
    '<i data-ai-role="action" data-ai-id="all" data-ai-state="idle"></i>',
    () => ($('i').dataset.aiState = 'selected'),
  ],
  [
    'a box in a list',
    '<ul data-ai-entity="user"><li data-ai-entity-id="1"><i role="checkbox" aria-checked="false"></i></li></ul>',
    () => $('i').setAttribute('aria-checked', 'true'),
  ],
  [
    'a row with no record',
    '<table data-ai-role="table" data-ai-id="t"><tbody><tr aria-selected="false"><td>a</td></tr></tbody></table>',
    () => $('tr').setAttribute('aria-selected', 'true'),
  ],
  [
    'a count before a noun',
    '<p role="status">1 row selected</p>',
    () => ($('p').textContent = '9 rows selected'),
  ],
  ['a count at the end', '<p role="status">Selected: 1</p>', () => ($('p').textContent = 'Selected: 9')],
])('a yes does not cover a selection that has grown, as told by %s', async ([, html, grow]) => {
  const runtime = mount(`${String(html)}<button data-ai-action="archive" data-ai-risk="high">x</button>`, {
    confirm: async () => [grow()].length > 0,
  });
  expect((await runtime.trigger('archive')).code).toBe('stale');
});
