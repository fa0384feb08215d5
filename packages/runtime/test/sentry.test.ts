import { expect, test, vi } from 'vitest';
import { $, mount, onClick, onSubmit } from './mount.js';

// What the page does on an agent's behalf must not get past a guard.
const outcomeOf = async (html, options) => {
  const runtime = mount(`<a data-ai-action="go">x</a>${html}`, options);
  const clicks = onClick('#target');
  $('a').addEventListener('click', () => $('#target').click());
  return [(await runtime.trigger('go')).message, clicks.length];
};

test.for([
  '<input id="target" type="checkbox" name="public" data-ai-risk="high">',
  '<div data-ai-role="field" data-ai-risk="high"><input id="target" type="checkbox" name="public"></div>',
  '<div data-ai-action="wipe" data-ai-risk="high"><button id="target" data-ai-action="inner">x</button></div>',
  '<button id="target" data-ai-action="sms" data-ai-rate-limit="1/day">x</button>',
  `<button id="target" data-ai-action="pay" data-ai-required-roles='["finance"]'>x</button>`,
])('a click on %s is stopped', async (html) => {
  const allow = ({ requiredRoles }) => !requiredRoles;
  expect(await outcomeOf(html, { allow })).toEqual([expect.stringContaining('stopped'), 0]);
});

test('a click that needs only the roles that were allowed goes through', async () => {
  document.body.setAttribute('data-ai-required-roles', '["finance"]');
  const outcome = await outcomeOf('<button id="target" data-ai-action="pay">x</button>', {
    allow: () => true,
  });
  document.body.removeAttribute('data-ai-required-roles');
  expect(outcome).toEqual([undefined, 1]);
});

test.for([
  [
    'in a shadow root',
    () => $('div').attachShadow({ mode: 'open' }),
    '<form data-ai-id="f" data-ai-risk="high"><input name="amount"><button>x</button></form>',
  ],
  [
    'whose guarded button is outside it',
    () => $('div'),
    '<form id="f" data-ai-id="f"><input name="amount"></form><button form="f" data-ai-action="pay" data-ai-risk="high">x</button>',
  ],
])('a field cannot submit a guarded form %s', async ([, rootOf, html]) => {
  const runtime = mount('<div></div>');
  const form = Object.assign(rootOf(), { innerHTML: html }).querySelector('form');
  const onSent = vi.fn((event) => event.preventDefault());
  form.addEventListener('submit', onSent);
  form.addEventListener('change', () => form.requestSubmit());
  expect((await runtime.fill('f', { amount: 5 })).message).toContain('stopped');
  expect(onSent).not.toHaveBeenCalled();
});

test('one role that was allowed does not bring in another', async () => {
  document.body.setAttribute('data-ai-required-roles', '["staff"]');
  const html = `<button id="target" data-ai-action="pay" data-ai-required-roles='["staff","finance"]'>x</button>`;
  const outcome = await outcomeOf(html, { allow: () => true });
  document.body.removeAttribute('data-ai-required-roles');
  expect(outcome).toEqual([expect.stringContaining('guarded "target"'), 0]);
});

test('a hidden action is stopped without being named', async () => {
  const html =
    '<button id="target" data-ai-action="wipe" data-ai-risk="high" data-ai-hidden="true">x</button>';
  const [message, clicks] = await outcomeOf(html);
  expect([message.includes('stopped'), message.includes('wipe'), clicks]).toEqual([true, false, 0]);
});

test.for([
  ['#save', 1],
  ['#wipe', 0],
])('a field that submits its form by the button %s sends it %i times', async ([button, times]) => {
  const runtime = mount(`<form data-ai-id="f"><input name="note">
    <button id="save" data-ai-action="save">x</button><button id="wipe" data-ai-action="wipe" data-ai-risk="high">x</button></form>`);
  const sent = onSubmit();
  $('input').addEventListener('change', () => $('form').requestSubmit($(button)));
  await runtime.fill('f', { note: 'Hi' });
  expect(sent).toHaveLength(times);
});

test('a field may submit a form that has no guard', async () => {
  const runtime = mount(
    '<form data-ai-id="f"><input name="note"><button type="button" data-ai-action="wipe">x</button></form>',
  );
  const sent = onSubmit();
  $('input').addEventListener('change', () => $('form').requestSubmit());
  expect((await runtime.fill('f', { note: 'Hi' })).message ?? '').not.toContain('stopped');
  expect(sent).toEqual([{ note: 'Hi' }]);
});
