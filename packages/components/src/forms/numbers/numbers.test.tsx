import { ActionButton, Form, FormField, NumberInput, Slider } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../../test/conformance/describeConformance.js';
import { createNumberFormat } from './numberFormat.js';
import { parseNumber } from './parseNumber.js';

const contract = { role: 'field', id: 'a', fieldType: 'number', state: 'idle' };

describeConformance(NumberInput, {
  render: (props) => <NumberInput name="a" label="A" defaultValue={1.5} {...props} />,
  element: 'div',
  states: [{ error: 'Wrong', step: 1 }, { value: 2 }],
  inherits: true,
  contract: { ...contract, value: 1.5 },
});

describeConformance(Slider, {
  render: (props) => <Slider name="a" label="A" {...props} />,
  element: 'input',
  states: [{ format: { style: 'percent' } }],
  styledElement: (input) => input.parentElement,
  inherits: true,
  contract,
});

const EUR = { style: 'currency', currency: 'EUR' };

it.each([
  ['en-US', '1,234.5', 1234.5],
  ['en-US', '1.125', 1.125],
  ['en-US', '1,125', 1125],
  ['en-US', '0,125', 0.125],
  ['en-US', ' 1,5 ', 1.5],
  ['en-US', '1.234,56', 1234.56],
  ['en-US', '.5', 0.5],
  ['en-US', '5.', 5],
  ['en-US', '-0', 0],
  ['en-US', '', null],
  ['de-DE', '1,125', 1.125],
  ['de-DE', '2.500', 2500],
  ['de-DE', '1.5', 1.5],
  ['de-DE', '1.234.567', 1234567],
  ['fr-FR', '1 234,5', 1234.5],
  ['de-CH', "1'234.50", 1234.5],
  ['en-IN', '12,34,567', 1234567],
  ['ja-JP', '－１２．５', -12.5],
  ['en-US', '(€1,200.00)', -1200, EUR],
  ['de-DE', '12,50 eur', 12.5, EUR],
  ['en-US', '0.7%', 0.007, { style: 'percent' }],
  ['en-US', '$12', 'not-a-number', EUR],
  ['fr-FR', '1.125', 'not-a-number'],
  ['en-US', '12abc', 'not-a-number'],
  ['en-US', '1.2.3', 'not-a-number'],
  ['en-US', '1 2', 'not-a-number'],
  ['en-US', '-', 'not-a-number'],
  ['en-US', '9007199254740993', 'too-precise'],
  ['en-US', '0.12345678901234567', 'too-precise'],
])('in %s, reads %j as %s', (locale, text, value, options = {}) => {
  expect(parseNumber(text, locale, options)).toBe(value);
});

it.each([
  'en-US',
  'de-DE',
  'fr-FR',
  'de-CH',
  'sv-SE',
  'es-ES',
  'nl-NL',
  'en-IN',
  'ar-EG',
  'fa-IR',
  'he-IL',
  'bn-BD',
])('reads back what it writes in %s', (locale) => {
  for (const format of [{}, EUR, { style: 'percent' }, { style: 'unit', unit: 'kilogram' }]) {
    const { write, options } = createNumberFormat({ locale, format });
    const values = [0, 1.125, 2500, -1234567.89];
    expect(values.map((value) => parseNumber(write(value), locale, options))).toEqual(values);
  }
});

function setUp(control) {
  const sent = [];
  render(
    <Form id="order" onAction={async (values) => sent.push(values)}>
      <FormField name="amount" label="Amount">
        {control}
      </FormField>
      <ActionButton type="submit" action="save" label="Save" />
    </Form>,
  );
  return { sent, agent: createAgent() };
}

const box = () => screen.getByRole('spinbutton', { name: 'Amount' });
const type = (value) => fireEvent.change(box(), { target: { value } });
const save = () => act(async () => screen.getByText('Save').click());

it('shows the locale to people, and the exact number to agents and the form', async () => {
  const { agent, sent } = setUp(<NumberInput locale="de-DE" defaultValue={2500} min={0} />);
  expect(box()).toHaveValue('2.500');
  expect(agent.getFormSchema('order').fields).toMatchObject([
    { name: 'amount', type: 'number', value: 2500, min: 0 },
  ]);
  expect(await agent.submit('order', { amount: 1.125 })).toMatchObject({ status: 'success' });
  expect(box()).toHaveValue('1,125');
  type('1.000,5');
  await save();
  type('');
  await save();
  expect(sent).toEqual([{ amount: 1.125 }, { amount: 1000.5 }, { amount: null }]);
});

it.each([
  ['12abc', {}, 'Enter a number, such as €1,234.50.'],
  ['12345678901234567', {}, 'Enter at most 15 digits.'],
  ['1.005', {}, 'such as €1.00 or €1.01.'],
  ['150', { max: 100 }, 'Enter €100.00 or less.'],
  ['0', { min: 1 }, 'Enter €1.00 or more.'],
  ['7', { min: 1, step: 5 }, 'such as €6.00 or €11.00.'],
])(
  'stops %j with %j, alters nothing, and clears the error once it is right',
  async (text, limits, message) => {
    const { sent } = setUp(<NumberInput locale="en-US" currency="EUR" {...limits} />);
    type(text);
    expect(box()).not.toHaveAttribute('aria-invalid');
    fireEvent.blur(box());
    expect(box()).toHaveAccessibleDescription(expect.stringContaining(message));
    expect(box().value.replace(/€|\.00$/g, '')).toBe(text);
    await save();
    expect(screen.getByRole('link')).toHaveTextContent(message);
    type('6');
    expect(screen.queryByRole('alert')).toBeNull();
    await save();
    expect(sent).toEqual([{ amount: 6 }]);
  },
);

it('steps by keys and buttons with no binary noise, within its limits', () => {
  const onValueChange = vi.fn();
  setUp(
    <NumberInput
      locale="en-US"
      defaultValue={0.2}
      step={0.1}
      min={0}
      max={0.75}
      onValueChange={onValueChange}
    />,
  );
  for (const key of ['ArrowUp', 'PageUp', 'ArrowUp', 'PageDown']) fireEvent.keyDown(box(), { key });
  fireEvent.click(screen.getByRole('button', { name: 'Increase' }));
  expect(onValueChange.mock.calls.flat()).toEqual([0.3, 0.7, 0, 0.1]);
});

it('leaves typed text alone while controlled, and follows a value from outside', () => {
  function Price() {
    const [value, setValue] = useState(0.1 + 0.2);
    return (
      <>
        <NumberInput locale="en-US" value={value} onValueChange={setValue} />
        <ActionButton action="fill-in" label="Fill in" onClick={() => setValue(4000)} />
      </>
    );
  }
  setUp(<Price />);
  expect(box()).toHaveValue('0.3');
  type('1.50');
  expect(box()).toHaveValue('1.50');
  fireEvent.click(screen.getByText('Fill in'));
  expect(box()).toHaveValue('4,000');
});

it.each([
  ['NumberInput', NumberInput],
  ['Slider', Slider],
])('%s saves an exact value, refuses a forbidden one unwritten, and resets', async (_name, Control) => {
  const saved = [];
  const percent = { locale: 'en-US', format: { style: 'percent' }, min: 0, max: 0.5, step: 0.05 };
  const { agent, sent } = setUp(
    <Control {...percent} defaultValue={0.1} onValueChange={async (value) => saved.push(value)} />,
  );
  expect(await agent.fill('order', { amount: 0.35 })).toMatchObject({ status: 'success' });
  expect(screen.getByLabelText('Amount')).toHaveAttribute('aria-valuetext', '35%');
  for (const amount of [0.6, -1, 0.37]) {
    expect(await agent.fill('order', { amount })).toMatchObject({
      status: 'refused',
      fields: { amount: expect.stringMatching(/\d/) },
    });
  }
  expect(saved).toEqual([0.35]);
  await act(async () => document.forms[0].reset());
  await save();
  expect(sent).toEqual([{ amount: 0.1 }]);
});
