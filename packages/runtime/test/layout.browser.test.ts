import { waitFor } from '@testing-library/dom';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { $, ids, mount, onClick, onSubmit, userRows } from './mount.js';

test('a native modal blocks the page, a non-modal dialog does not, and the last one opened is on top', async () => {
  const dialog = (id) => `<dialog id="${id}"><button data-ai-action="${id}">x</button></dialog>`;
  const runtime = mount(`<button data-ai-action="page">x</button>${dialog('a')}${dialog('b')}`);
  $('#b').show();
  expect(ids(runtime)).toEqual(['page', 'b']);
  $('#b').close();
  $('#b').showModal();
  $('#a').showModal();
  expect(ids(runtime)).toEqual(['a']);
  expect((await runtime.trigger('page')).code).toBe('unavailable');
  $('#a').close();
  expect(ids(runtime)).toEqual(['b']);
});

test('stylesheets, popovers and display: contents decide what is visible', () => {
  const runtime = mount(`<style>.gone { display: none } .skipped { content-visibility: hidden }</style>
    <p class="gone"><a data-ai-action="gone">x</a></p><p class="skipped"><a data-ai-action="skipped">x</a></p>
    <p popover><a data-ai-action="popped">x</a></p><a style="display: contents" data-ai-action="contents">x</a>
    <p style="margin-top: 5000px"><a data-ai-action="below">x</a></p>`);
  expect(ids(runtime)).toEqual(['contents', 'below']);
  $('[popover]').showPopover();
  expect(ids(runtime)).toEqual(['popped', 'contents', 'below']);
});

test('a checkbox that shows only its label can be filled', async () => {
  const runtime = mount('<label><input type="checkbox" name="a" style="display: none">Agree</label>');
  expect(await runtime.fill(null, { a: true })).toEqual({ status: 'success' });
});

test('5,000 rows give a bounded snapshot, the true total and a way to the rest', async () => {
  const runtime = mount(userRows(5000));
  const { tables, omitted } = runtime.snapshot();
  expect([tables[0].rows.length, tables[0].totalRows, omitted]).toEqual([
    20,
    5000,
    ['4980 more rows of users: pass offset 20, or a query.'],
  ]);
  expect(runtime.snapshot({ query: 'Person 4999' }).tables[0].rows).toEqual([
    { id: '4999', cells: ['Person 4999', '4999.5'] },
  ]);
  expect(runtime.getAvailableActions()).toHaveLength(10_000);
  const clicks = onClick('button');
  await runtime.trigger({ action: 'edit-user', entityId: 4999 });
  expect(clicks).toEqual(['4999']);
});

test.for([
  ['clicks its button', () => userEvent.click($('form button'))],
  ['presses Enter in its field', () => userEvent.type($('input'), '{Enter}')],
])('while an agent waits, a person who %s submits a guarded form as themselves', async ([, submit]) => {
  const runtime = mount(
    '<a data-ai-action="slow">x</a><form data-ai-id="f" data-ai-risk="high"><input name="a"><button data-ai-action="pay">Pay</button></form>',
  );
  const [slow, sent] = [onClick('a', 'loading'), onSubmit()];
  const call = runtime.trigger('slow');
  await waitFor(() => expect(slow).toHaveLength(1));
  await submit();
  $('a').dataset.aiState = 'success';
  expect([await call, sent.length]).toEqual([{ status: 'success' }, 1]);
  expect(runtime.getRecentEvents().find(({ type }) => type === 'form_submitted').source).toBe('user');
});

test('a native modal is usable even inside something inert', () => {
  const runtime = mount('<div inert><dialog><button data-ai-action="ok">x</button></dialog></div>');
  $('dialog').showModal();
  expect(ids(runtime)).toEqual(['ok']);
});
