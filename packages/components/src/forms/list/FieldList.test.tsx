import {
  ActionButton,
  ActionError,
  FieldList,
  Form,
  FormField,
  Input,
  NumberInput,
  RadioGroup,
} from '@cortexui/components';
import { getTools } from '@cortexui/runtime';
import { createAgent } from '@cortexui/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { describeConformance } from '../../../../../test/conformance/describeConformance.js';

describeConformance(FieldList, {
  render: (props) => (
    <FieldList name="a" label="A" defaultValue={[{}]} {...props}>
      {(row) => <Input name={row.name('b')} label="B" />}
    </FieldList>
  ),
  element: 'fieldset',
  states: [{ error: 'Wrong', itemLabel: 'Item' }],
  contractElement: (group) => group.querySelector('legend'),
  inherits: true,
  contract: { role: 'field', id: 'a', fieldType: 'list', value: 1 },
});

const SIZES = ['S', 'L'].map((value) => ({ value, label: value }));
const TEA = { name: 'Tea', count: 1, size: 'S', pin: '' };
const JAM = { name: 'Jam', count: 2, size: 'L', pin: '' };

function setUp(list = {}, form = {}) {
  const sent = [];
  render(
    <Form id="order" onAction={async ({ items }) => sent.push(items)} {...form}>
      <FieldList
        name="items"
        label="Items"
        itemLabel="Item"
        defaultValue={[TEA, JAM]}
        newItem={{ count: 1 }}
        {...list}
      >
        {({ name, defaultValue }) => (
          <>
            <FormField name={name('name')} label="Name" required>
              <Input defaultValue={defaultValue.name} />
            </FormField>
            <FormField name={name('count')} label="Count">
              <NumberInput defaultValue={defaultValue.count} min={1} />
            </FormField>
            <RadioGroup name={name('size')} label="Size" options={SIZES} defaultValue={defaultValue.size} />
            <Input name={name('pin')} label="PIN" sensitive />
          </>
        )}
      </FieldList>
      <ActionButton type="submit" action="save" label="Save" />
    </Form>,
  );
  return sent;
}

const press = (name) => act(async () => screen.getByRole('button', { name }).click());
const names = () => screen.getAllByRole('textbox', { name: 'Name' });

it('adds, reorders and removes rows, keeps what was entered, and moves the focus along', async () => {
  const onValueChange = vi.fn();
  const sent = setUp({ onValueChange, max: 3 });
  await press('Add item');
  expect(names()[2]).toHaveFocus();
  fireEvent.change(names()[2], { target: { value: 'Oil' } });
  await press('Add item');
  await press('Move Item 1 down');
  await press('Move Item 3 up');
  await press('Save');
  const oil = { name: 'Oil', count: 1, size: null, pin: '' };
  expect(sent).toEqual([[JAM, oil, TEA]]);

  await press('Remove Item 2');
  expect(names()[1]).toHaveFocus();
  expect(onValueChange).toHaveBeenLastCalledWith([JAM, TEA]);
  await act(async () => document.forms[0].reset());
  expect(names().map(({ value }) => value)).toEqual(['Tea', 'Jam']);
});

it('gives an empty array for no rows, and shows what a schema says of the list', async () => {
  const schema = z.object({ items: z.array(z.object({})).min(1, 'Add an item.') });
  setUp({ defaultValue: [] }, { schema });
  await press('Save');
  expect(screen.getByRole('link')).toHaveTextContent('Items: Add an item.');
  expect(screen.getByRole('group', { name: 'Items' })).toHaveAccessibleDescription('Add an item.');
  await press('Add item');
  expect(screen.queryByRole('alert')).toBeNull();
});

it('names the row of an error, which follows that row', async () => {
  const onAction = () =>
    Promise.reject(new ActionError('stock', { fields: { 'items.1.count': 'Only 1 left.' } }));
  setUp({}, { onAction });
  await press('Save');
  expect(screen.getByRole('link')).toHaveTextContent('Item 2, Count: Only 1 left.');
  await press('Remove Item 1');
  expect(screen.getByRole('link')).toHaveTextContent('Item 1, Count: Only 1 left.');
  expect(screen.getByRole('spinbutton')).toHaveAccessibleDescription('Only 1 left.');
  await press('Remove Item 1');
  expect(screen.queryByRole('link')).toBeNull();
});

it.each([
  ['fewer', [{ name: 'Oil', size: 'L' }]],
  ['as many', [{ name: 'Oil', count: 3 }, { name: 'Tea' }]],
  ['more', [{ name: 'A' }, { name: 'B', count: 2 }, { name: 'C', pin: '7391' }]],
  ['no', []],
])(
  'takes a whole list of %s rows from an agent in one call, with nothing left of the old ones',
  async (_, items) => {
    const sent = setUp();
    const allow = vi.fn(() => true);
    const agent = createAgent({ allow });
    const outcome = await agent.submit('order', { items });
    expect(outcome).toMatchObject({ status: 'success' });
    expect(sent).toEqual([items.map((item) => ({ count: 1, size: null, pin: '', ...item }))]);
    const told = [
      outcome,
      agent.snapshot(),
      agent.getFormSchema('order'),
      allow.mock.calls.map(([asked]) => asked),
    ];
    expect(JSON.stringify(told)).not.toContain('7391');
  },
);

it.each([
  ['Tea', 'Give an array with an object for each row.'],
  [['Tea'], 'Give an array with an object for each row.'],
  [[], 'Give 1 or more rows.'],
  [[TEA, TEA, TEA, TEA], 'Give at most 3 rows.'],
  [[{ name: 'Oil', pin: '[redacted]' }], 'only how a value reads'],
])('refuses the list %j, and keeps its rows', async (items, advice) => {
  setUp({ min: 1, max: 3 });
  expect(await createAgent().fill('order', { items })).toMatchObject({
    status: 'refused',
    fields: { items: expect.stringContaining(advice) },
  });
  expect(names().map(({ value }) => value)).toEqual(['Tea', 'Jam']);
});

it("names the row of an agent's bad value, which it can then correct alone", async () => {
  const sent = setUp();
  const agent = createAgent();
  const { fields } = await agent.submit('order', {
    items: [JAM, { name: 'Oil', size: 'XL', colour: 'red' }],
  });
  expect(Object.keys(fields).toSorted()).toEqual(['items.1.colour', 'items.1.size']);
  await agent.submit('order', { 'items.1.size': 'S' });
  expect(sent).toEqual([[JAM, { ...TEA, name: 'Oil' }]]);
});

it.each([[[]], [[TEA, JAM]]])(
  "gives the form's tool an array of objects, with the rows %j",
  async (defaultValue) => {
    const sent = setUp({ defaultValue, max: 5 });
    const agent = createAgent();
    const tool = getTools(agent).find(({ name }) => name === 'save');
    expect(Object.keys(tool.inputSchema.properties)).toEqual(['items']);
    expect(tool.inputSchema.properties.items.anyOf[0]).toMatchObject({
      type: 'array',
      maxItems: 5,
      items: {
        required: ['name'],
        properties: {
          name: { type: 'string' },
          count: { minimum: 1 },
          size: { anyOf: [{ enum: ['S', 'L'] }, {}] },
        },
      },
    });
    const [list] = agent.snapshot().forms[0].fields;
    expect(list.newRow?.map(({ name }) => name)).toEqual(
      defaultValue[0] ? undefined : ['name', 'count', 'size', 'pin'],
    );
    await tool.execute({ items: [{ name: 'Tea', count: null, size: 'S', pin: null }] });
    expect(sent).toEqual([[TEA]]);
  },
);

it('takes a list inside a list', async () => {
  const onAction = vi.fn(async () => {});
  render(
    <Form id="trip" onAction={onAction}>
      <FieldList name="days" label="Days">
        {(day) => (
          <FieldList name={day.name('stops')} label="Stops">
            {(stop) => <Input name={stop.name('place.city')} label="City" />}
          </FieldList>
        )}
      </FieldList>
      <ActionButton type="submit" action="save" label="Save" />
    </Form>,
  );
  const days = [{ stops: [] }, { stops: [{ place: { city: 'Oslo' } }, { place: { city: 'Bergen' } }] }];
  expect(await createAgent().submit('trip', { days })).toMatchObject({ status: 'success' });
  expect(onAction.mock.calls[0][0]).toEqual({ days });
});
