import { expect, test } from 'vitest';
import { $, mount } from './mount.js';

// Markup in the manner of other libraries. test/libraries tries their real packages.

const form = (html) => mount(`<form data-ai-role="form" data-ai-id="f">${html}</form>`);

test('words that a style sets apart stay apart, and one word in two spans stays whole', () => {
  const runtime =
    mount(`<button data-ai-action="a" style="display:flex"><span>Chats</span><span>3</span></button>
    <button data-ai-action="b"><b>Sa</b>ve</button>`);
  expect(runtime.getAvailableActions().map(({ label }) => label)).toEqual(['Chats 3', 'Save']);
});

test('a dialog is the modal when the page was shut out piece by piece, around a live region', () => {
  const runtime =
    mount(`<div><main aria-hidden="true"><button>Behind</button></main><p aria-live="polite"></p></div>
    <div><button tabindex="-1" aria-label="Dismiss"></button><div role="dialog" aria-label="Edit">Text</div></div>`);
  expect(runtime.snapshot().modal.label).toBe('Edit');
});

test('a step that closes a dialog lasts until it has faded out', async () => {
  const runtime = mount(`<button data-ai-action="next">Next</button>
    <div role="dialog" aria-modal="true" id="edit"><button data-ai-action="close">Close</button></div>`);
  $('#edit button').onclick = () => {
    const fade = $('#edit').animate({ opacity: 0 }, 400);
    // A timer ends it, since a busy machine may draw no frame in the second that a step waits.
    fade.playbackRate = 0;
    setTimeout(() => {
      fade.playbackRate = 1;
      fade.finish();
    }, 400);
    void fade.finished.then(() => $('#edit').remove());
  };
  const [closed, next] = await runtime.run([{ trigger: 'close' }, { trigger: 'next' }]);
  expect([closed.changes.modalClosed, next.status]).toEqual(['edit', 'triggered']);
});

test('what a widget echoes for screen readers is no alert', async () => {
  const runtime = form(`<input name="n"><div role="log" aria-live="assertive" style="width:1px"></div>`);
  $('input').oninput = () => $('[role=log]').append($('input').value);
  expect(await runtime.fill('f', { n: '85' })).toEqual({ status: 'success' });
});

test('a picker goes by the label before it, and its prompt is no value', () => {
  const runtime =
    form(`<div><label for="gone">Born</label><button type="button" aria-haspopup="dialog">Pick a date</button></div>
    <button type="button" role="combobox" aria-label="Language" id="ui-_r_b_">Select language</button>
    <button type="button" role="combobox" aria-label="Plan">Select Plus</button>`);
  expect(runtime.getFormSchema('f').fields.map(({ name, value }) => [name, value])).toEqual([
    ['Born', ''],
    ['Language', ''],
    ['Plan', 'Select Plus'],
  ]);
});

test('prose does not repeat the controls that were discovered', () => {
  const runtime = mount('<p>Hello.</p><div role="menu"><div role="menuitem">Edit</div></div>', {
    discover: true,
  });
  expect(runtime.snapshot({ text: true }).text).toEqual([{ lines: ['Hello.'] }]);
});

test('a list that is still loading at the timeout is not said to lack the option', async () => {
  const runtime =
    mount(`<form data-ai-id="f"><button type="button" role="combobox" aria-label="City" aria-expanded="false"
    aria-controls="list" onclick="list.hidden = !list.hidden; this.ariaExpanded = !list.hidden">Oslo</button>
    <div id="list" role="listbox" aria-busy="true" hidden>…</div></form>`);
  const { status, fields } = await runtime.fill('f', { City: 'Lima' }, { timeout: 300 });
  expect([status, fields.City]).toEqual(['refused', expect.stringContaining('may still exist')]);
});
