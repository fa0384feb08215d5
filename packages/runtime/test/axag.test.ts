import { getTools } from '@cortexui/runtime';
import { expect, test } from 'vitest';
import { $, mount, onClick, onSubmit } from './mount.js';

test('an intent is the action’s name, and its risk guards it', async () => {
  const runtime = mount(`<div axag-scope="tenant" axag-required-roles='["admin"]'>
    <button axag-intent="user.ban" axag-entity="user" axag-action-type="execute" axag-risk-level="HIGH">Ban</button></div>`);
  const clicks = onClick('button');
  expect(runtime.getAvailableActions()).toMatchObject([
    {
      action: 'user.ban',
      entity: 'user',
      actionType: 'mutate',
      risk: 'high',
      scope: 'tenant',
      requiredRoles: ['admin'],
    },
  ]);
  expect((await runtime.trigger('user.ban')).code).toBe('confirmation-required');
  expect(clicks).toEqual([]);
});

test('with no form, an action’s parameters are its tool’s', async () => {
  const runtime =
    mount(`<input id="q" axag-parameter="query"><input axag-parameter="limit" axag-parameter-type="number" axag-parameter-max="50"><input name="other">
    <button axag-intent="product.search" axag-action-type="read" axag-required-params='["query"]' axag-optional-parameters='[{"name":"limit"}]'>Go</button>`);
  const clicks = onClick('button');
  const tool = getTools(runtime).find(({ name }) => name === 'product_search');
  expect(tool.inputSchema).toEqual({
    type: 'object',
    properties: { query: { type: 'string' }, limit: { type: ['number', 'null'], maximum: 50 } },
    required: ['query'],
  });
  expect(await tool.execute({ limit: 5 })).toMatchObject({
    code: 'invalid-input',
    fields: { query: 'Required.' },
  });
  expect(await tool.execute({ query: 'tea' })).toMatchObject({ status: 'triggered' });
  expect(runtime.snapshot({ text: true }).fields.map(({ name }) => name)).toEqual(['other']);
  expect([$('#q').value, clicks.length]).toEqual(['tea', 1]);
});

test('a form may carry the intent, with a plain button', async () => {
  const runtime = mount(
    `<form axag-intent="ticket.create" axag-confirmation-required="true" axag-required-parameters='["title"]'><input name="title"><button>Send</button></form>`,
    {
      confirm: () => true,
    },
  );
  const sent = onSubmit();
  expect(runtime.getFormSchema('ticket.create')).toMatchObject({
    confirmationRequired: true,
    fields: [{ name: 'title', required: true }],
  });
  await runtime.submit('ticket.create', { title: 'Hi' });
  expect(sent).toEqual([{ title: 'Hi' }]);
});

test('a wrapper with an intent is a form: its button submits it, under that button’s guard', async () => {
  const asked = [];
  const runtime = mount(
    `<div axag-intent="item.find"><input axag-parameter="term"><button type="button">Clear</button>
      <button id="go" axag-risk-level="high">Find</button></div>`,
    { confirm: ({ type }) => asked.push(type) > 1 },
  );
  const clicks = onClick('#go');
  expect(await runtime.submit('item.find', { term: 'mug' })).toMatchObject({ code: 'declined' });
  expect(await runtime.submit('item.find')).toMatchObject({ status: 'triggered' });
  expect([asked, clicks.length, $('input').value]).toEqual([['submit', 'submit'], 1, 'mug']);
});

test('an action in a row takes that row’s input, though the rows have no ids', () => {
  const row = (value) =>
    `<li><input axag-parameter="qty" value="${value}"><button axag-intent="cart.add" axag-required-parameters='["qty"]'></button>`;
  const { forms } = mount(`<ul>${row('a')}${row('b')}</ul>`).snapshot();
  expect(forms.map(({ fields }) => fields.map(({ value }) => value))).toEqual([['a'], ['b']]);
});

test.for([
  ['toolname', 'tooldescription', 'toolparamdescription'],
  ['tool-name', 'tool-description', 'tool-param-description'],
])(
  'a plain form goes by its %s, and one with a contract keeps its own name',
  async ([name, about, param]) => {
    const runtime =
      mount(`<form ${name}="find_cars" ${about}="Finds cars"><input name="make" ${param}="Its maker"><button></button></form>
    <form ${name}="other"><button data-ai-action="own"></button></form><p ${name}="no-form"></p>`);
    const sent = onSubmit();
    expect(runtime.snapshot().forms).toMatchObject([
      {
        action: 'find_cars',
        description: 'Finds cars',
        fields: [{ name: 'make', description: 'Its maker' }],
      },
      { action: 'own' },
    ]);
    expect(runtime.getAvailableActions().map(({ action }) => action)).toEqual(['own']);
    await runtime.submit('find_cars', { make: 'Saab' });
    expect(sent).toEqual([{ make: 'Saab' }]);
  },
);
