import { expect, test } from 'vitest';
import { $, mount, onClick, onSubmit } from './mount.js';

const form = (id, more = '') =>
  `<form data-ai-id="${id}"><input name="note" ${more}><button>x</button></form>`;
const BAD = 'aria-invalid="true"';

test('an error in another form does not count against a submit', async () => {
  const runtime = mount(form('other', BAD) + form('f'));
  onSubmit('[data-ai-id=f]');
  expect(await runtime.submit('f')).toMatchObject({ status: 'success' });
});

test('an error counts when it comes in a form that has taken the place of the first', async () => {
  const runtime = mount(form('other') + form('f'));
  onSubmit('[data-ai-id=f]');
  $('[data-ai-id=f]').addEventListener('submit', ({ target }) => (target.outerHTML = form('f', BAD)));
  expect(await runtime.submit('f')).toMatchObject({ status: 'error', fields: { note: expect.any(String) } });
});

test.for([
  ['appears as its handler runs', '', 'error'],
  ['was there before', BAD, 'success'],
])('beside a plain button that says success, a field’s error that %s', async ([, before, status]) => {
  const runtime = mount(`<input name="note" ${before}><button data-ai-action="save">x</button>`);
  onClick('button', 'success');
  $('button').addEventListener('click', () => $('input').setAttribute('aria-invalid', 'true'));
  expect((await runtime.trigger('save')).status).toBe(status);
});

test('a polite status in a form is no alert', async () => {
  const runtime = mount(form('f'));
  onSubmit();
  $('form').addEventListener('submit', ({ target }) =>
    target.insertAdjacentHTML('beforeend', '<p role="status">Saved.</p>'),
  );
  expect(await runtime.submit('f')).toMatchObject({ status: 'success', changes: { statuses: ['Saved.'] } });
});

test('what a handler says of a hidden field stays hidden', async () => {
  const runtime = mount(form('f').replace('<button', '<input name="margin" data-ai-hidden="true"><button'));
  $('form').addEventListener('submit', (event) => {
    event.preventDefault();
    const outcome = Promise.resolve({ status: 'error', fields: { note: 'Too short', margin: 'Under 12%' } });
    event.target.dispatchEvent(new CustomEvent('cortexui:action', { bubbles: true, detail: outcome }));
  });
  expect((await runtime.submit('f')).fields).toEqual({ note: 'Too short' });
});

test('a modal that a class shows is seen by the step that opened it', async () => {
  const runtime = mount(`<style>.shut { display: none }</style><button data-ai-action="open">x</button>
    <div class="shut"><div data-ai-role="modal" data-ai-id="edit" aria-modal="true"><button data-ai-action="save">x</button></div></div>`);
  $('button').addEventListener('click', () => ($('div').className = ''));
  expect((await runtime.trigger('open')).changes).toMatchObject({ modalOpened: 'edit' });
});

test('an action is new once it is enabled, and not while it is disabled', async () => {
  const runtime = mount(
    '<button data-ai-action="go">x</button><button id="send" data-ai-action="send" disabled>x</button>',
  );
  $('button').addEventListener('click', () => {
    $('#send').disabled = false;
    document.body.insertAdjacentHTML('beforeend', '<button data-ai-action="undo" disabled>x</button>');
  });
  expect((await runtime.trigger('go')).changes).toEqual({ actions: ['send'] });
});

test('a failed section that the step did not touch does not count against it', async () => {
  const runtime = mount(
    '<p data-ai-section="chart" data-ai-state="error">x</p><button data-ai-action="go">x</button>',
  );
  onClick('button', 'success');
  expect((await runtime.trigger('go')).status).toBe('success');
});

test('a success that a failed load overrules says not to repeat it', async () => {
  const runtime = mount('<p data-ai-section="chart">x</p><button data-ai-action="go">x</button>');
  onClick('button', 'success');
  $('button').addEventListener('click', () => ($('p').dataset.aiState = 'error'));
  expect(await runtime.trigger('go')).toMatchObject({
    status: 'error',
    message: expect.stringContaining('do not repeat'),
  });
});

test('another handler that fails while the step waits does not count against it', async () => {
  const runtime = mount(
    '<button data-ai-action="go">x</button><button id="other" data-ai-action="other">x</button>',
  );
  const run = (element, detail) =>
    element.dispatchEvent(new CustomEvent('cortexui:action', { bubbles: true, detail }));
  $('button').addEventListener('click', ({ target }) => {
    const saving = new Promise((resolve) => setTimeout(resolve, 100)).then(() => {
      run($('#other'), Promise.resolve({ status: 'error' }));
      return { status: 'success' };
    });
    run(target, saving);
  });
  expect((await runtime.trigger('go')).status).toBe('success');
});

test('a fill that repeats the value of a failed save is no success', async () => {
  const runtime = mount('<input name="note" data-ai-role="field">');
  $('input').addEventListener('change', ({ target }) =>
    Object.assign(target.dataset, { aiState: 'error', aiResult: 'error:Not saved.' }),
  );
  expect(await runtime.fill(null, { note: 'Hi' })).toMatchObject({
    status: 'error',
    fields: { note: 'Not saved.' },
  });
  expect(await runtime.fill(null, { note: 'Hi' })).toMatchObject({
    status: 'error',
    fields: { note: 'Not saved. (It held this value already, so nothing was sent again.)' },
  });
});

test.for([
  [{ age: 'old' }, false],
  [{ age: 'old', note: 'Hi' }, true],
])('a refusal of %j speaks of other values only if there are some', async ([values, hasOthers]) => {
  const { message } = await mount('<input name="note"><input name="age" type="number">').fill(null, values);
  expect(message.includes('The others were written')).toBe(hasOthers);
});
