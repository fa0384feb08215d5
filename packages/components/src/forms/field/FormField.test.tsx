import { InputBase } from '@cortexui/primitives';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { lazy, Suspense, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import {
  ActionButton,
  ActionError,
  Checkbox,
  Combobox,
  Form,
  FormField,
  Input,
  RadioGroup,
  Select,
  Switch,
  Textarea,
} from '../../index.js';

const options = [
  { value: 'a', label: 'Alpha' },
  { value: 'b', label: 'Beta' },
];

const TeamInput = (props) => (
  <span>
    <Input {...props} />
  </span>
);
// A Server Component hands over its client children as lazy references like this one.
// oxlint-disable-next-line unicorn/no-thenable
const LazySelect = lazy(() => ({ then: (resolve) => resolve({ default: Select }) }));
function Controlled() {
  const { control } = useForm({ defaultValues: { x: '' } });
  return <Controller name="x" control={control} render={({ field }) => <Input type="date" {...field} />} />;
}

describe.each([
  ['an Input', 'email', () => <Input type="email" />],
  ['a Textarea', 'textarea', () => <Textarea />],
  ['a multiple Select', 'multiselect', () => <Select multiple options={options} />],
  ['a Checkbox', 'checkbox', () => <Checkbox />],
  ['a Switch', 'checkbox', () => <Switch />],
  ['a RadioGroup', 'radio', () => <RadioGroup options={options} />],
  ['a Combobox', 'select', () => <Combobox options={options} />],
  ['a control with an id', 'text', () => <Input id="mine" />],
  ["a team's component", 'number', () => <TeamInput type="number" />],
  [
    'a lazy control',
    'select',
    () => (
      <Suspense>
        <LazySelect options={options} />
      </Suspense>
    ),
  ],
  ['a Controller', 'date', () => <Controlled />],
])('around %s', (_name, fieldType, control) => {
  const tree = (
    <Form id="f">
      <FormField name="x" label="Label" hint="Hint" error="Wrong" required>
        {control()}
      </FormField>
    </Form>
  );

  it.each([
    ['in the browser', () => render(tree)],
    ['in server HTML', () => (document.body.innerHTML = renderToString(tree))],
  ])('is one wired field %s', (_where, mount) => {
    mount();
    const [field, other] = document.querySelectorAll('[data-ai-role=field]');
    expect(other).toBeUndefined();
    expect(field).toHaveAiContract({
      id: 'f-x',
      fieldType,
      label: 'Label',
      description: 'Hint',
      required: true,
      state: 'error',
      result: 'error:Wrong',
    });
    const labelled = screen.getByLabelText('Label');
    expect(labelled).toHaveAccessibleDescription('Wrong Hint');
    expect(labelled).toHaveAttribute('aria-invalid', 'true');
    expect(document.querySelector('[name=x]')).toBeRequired();
    expect(document.body).toHaveValidAiContract();
  });
});

it('focuses a control with its own id and name from the label, and shows its error', async () => {
  render(
    <Form id="f" errors={{ own: 'Wrong' }}>
      <FormField label="Label">
        <Input id="mine" name="own" />
      </FormField>
    </Form>,
  );
  await userEvent.click(screen.getByText('Label'));
  expect(screen.getByRole('textbox')).toHaveFocus();
  expect(screen.getByRole('textbox')).toHaveAccessibleErrorMessage('Wrong');
});

it.each(['input', InputBase])('wires a control that is not ours, and carries its contract', (Control) => {
  const field = (error) => (
    <FormField name="x" label="Label" hint="Hint" risk="high" required error={error}>
      <Control type="tel" />
    </FormField>
  );
  const { container, rerender } = render(field('Wrong'));
  const input = screen.getByLabelText('Label');
  expect(input).toHaveAccessibleDescription('Wrong Hint');
  expect(input).toHaveAttribute('name', 'x');
  expect(input).toBeRequired();
  expect([...container.querySelectorAll('[data-ai-role=field]')]).toEqual([container.firstChild]);
  expect(container.firstChild).toHaveAiContract({ id: 'x', fieldType: 'tel', risk: 'high', state: 'error' });

  rerender(field(undefined));
  expect(input).toHaveAccessibleDescription('Hint');
  expect(input).not.toHaveAttribute('aria-invalid');
});

it('requires one box of a group, and gives an array even of one', async () => {
  const onAction = vi.fn();
  const form = (days) => (
    <Form id="f" onAction={onAction}>
      <FormField name="days" label="Days" required>
        {days.map((day) => (
          <Checkbox key={day} value={day} label={day} />
        ))}
      </FormField>
      <ActionButton type="submit" action="save" label="Save" />
    </Form>
  );
  const { rerender } = render(form(['mon', 'tue']));
  expect(screen.getByRole('group', { name: 'Days' })).toBeVisible();
  await userEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('alert')).toHaveTextContent('Days: Choose at least one.');

  await userEvent.click(screen.getByLabelText('tue'));
  await userEvent.click(screen.getByRole('button'));
  rerender(form(['tue']));
  await userEvent.click(screen.getByRole('button'));
  expect(onAction.mock.calls.map(([values]) => values)).toEqual([{ days: ['tue'] }, { days: ['tue'] }]);
});

it('lets no sensitive value into a data-ai attribute, even where an error quotes it', async () => {
  function Payment() {
    const [isShown, setShown] = useState(false);
    const refuse = async ({ pass, card, name }) => {
      const quoted = `${pass} ${card.replaceAll(' ', '')} ${name}`;
      throw new ActionError('refused', {
        message: quoted,
        fields: { pass: quoted, card: quoted, name: quoted },
      });
    };
    return (
      <Form id="f" onAction={refuse} onError={() => {}}>
        <FormField name="pass" label="Password">
          <Input type={isShown ? 'text' : 'password'} defaultValue="hunter2" />
        </FormField>
        <FormField name="card" label="Card">
          <Input autoComplete="cc-number" defaultValue="4242 4242" />
        </FormField>
        <FormField name="name" label="Name">
          <Input defaultValue="Ada" />
        </FormField>
        <FormField name="ward" label="Ward" sensitive>
          <Combobox options={options} defaultValue="b" />
        </FormField>
        <Switch label="Show" checked={isShown} onValueChange={setShown} />
        <ActionButton type="submit" action="pay" label="Pay" />
      </Form>
    );
  }
  render(<Payment />);
  await userEvent.click(screen.getByLabelText('Show'));
  await userEvent.click(screen.getByRole('button', { name: 'Pay' }));
  await screen.findByRole('alert');

  const contract = [...document.querySelectorAll('*')]
    .flatMap((element) => [...element.attributes])
    .filter(({ name }) => name.startsWith('data-ai-'));
  expect(
    contract.filter(({ name, value }) => name === 'data-ai-value' || /hunter2|4242/.test(value)),
  ).toEqual([]);
  expect(document.forms[0]).toHaveAiContract({ result: 'error:[redacted] [redacted] Ada' });
  expect(screen.getByLabelText('Password')).toHaveAiContract({ sensitive: true, state: 'error' });
});
