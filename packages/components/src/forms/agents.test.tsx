import { createAgent } from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useActionState, useState } from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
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
} from '../index.js';

const options = [
  { value: 'a', label: 'Alpha' },
  { value: 'b', label: 'Beta' },
];

function Subject({ children = <Input />, field = {}, ...props }) {
  return (
    <Form id="f" {...props}>
      <FormField name="x" label="X" {...field}>
        {children}
      </FormField>
      <ActionButton type="submit" action="save" label="Save" />
    </Form>
  );
}

function Days({ value, onValueChange }) {
  return options.map((option) => (
    <Checkbox
      key={option.value}
      {...option}
      checked={value.includes(option.value)}
      onValueChange={(isOn) =>
        onValueChange(isOn ? [...value, option.value] : value.filter((each) => each !== option.value))
      }
    />
  ));
}

describe.each(
  [
    { type: 'text', Control: Input, first: '', given: 'Ada' },
    { type: 'textarea', Control: Textarea, first: '', given: 'One\nTwo' },
    {
      type: 'number',
      Control: Input,
      props: { type: 'number', step: 'any' },
      first: '',
      given: '12.5',
      sent: 12.5,
    },
    { type: 'date', Control: Input, props: { type: 'date' }, first: '', given: '2026-03-04' },
    { type: 'select', Control: Select, props: { options }, first: 'a', given: 'beta', held: 'b' },
    {
      type: 'multiselect',
      Control: Select,
      props: { options, multiple: true },
      first: [],
      given: ['Alpha', 'b'],
      held: ['a', 'b'],
    },
    { type: 'checkbox', Control: Checkbox, first: false, given: 'yes', held: true },
    { type: 'checkbox', Control: Switch, first: true, given: false },
    { type: 'multiselect', Control: Days, first: [], given: ['Alpha', 'b'], held: ['a', 'b'] },
    { type: 'radio', Control: RadioGroup, props: { options }, first: '', given: 'Beta', held: 'b' },
    { type: 'select', Control: Combobox, props: { options }, first: '', given: 'Beta', held: 'b' },
    {
      type: 'multiselect',
      Control: Combobox,
      props: { options, multiple: true },
      first: [],
      given: ['Alpha', 'b'],
      held: ['a', 'b'],
    },
  ].map((row) => ({ ...row, name: row.Control.name })),
)('a controlled $name of type $type', ({ type, Control, props, first, given, held = given, sent = held }) => {
  const valueProp = typeof first === 'boolean' ? 'checked' : 'value';

  it('agrees in state, in the DOM and in what is submitted once an agent fills it', async () => {
    const onAction = vi.fn();
    function Page() {
      const [value, setValue] = useState(first);
      return (
        <Subject onAction={async (values) => onAction(values, value)}>
          <Control {...props} {...{ [valueProp]: value }} onValueChange={setValue} />
        </Subject>
      );
    }
    render(<Page />);
    const agent = createAgent();
    expect(await agent.submit('f', { x: given })).toMatchObject({ status: 'success' });
    expect(onAction).toHaveBeenCalledExactlyOnceWith({ x: sent }, held);
    expect(agent.getFormSchema('f').fields).toMatchObject([
      { id: 'f-x', name: 'x', label: 'X', type, value: sent },
    ]);
  });

  it('is refused, with nothing submitted, when its owner rejects the value', async () => {
    const onAction = vi.fn();
    render(
      <Subject onAction={onAction}>
        <Control {...props} {...{ [valueProp]: first }} onValueChange={() => {}} />
      </Subject>,
    );
    expect(await createAgent().submit('f', { x: given })).toMatchObject({
      status: 'refused',
      code: 'invalid-input',
      fields: { x: expect.stringContaining('holds') },
    });
    expect(onAction).not.toHaveBeenCalled();
  });
});

it.each([Select, Combobox, RadioGroup])(
  'lists the options of a closed control, and refuses an unknown one with them',
  async (Control) => {
    render(
      <Subject>
        <Control options={options} />
      </Subject>,
    );
    const agent = createAgent();
    expect(agent.getFormSchema('f').fields[0].options).toEqual(options);
    const { code, fields } = await agent.fill('f', { x: 'Gamma' });
    expect(code).toBe('invalid-input');
    expect(fields.x).toMatch(/Alpha.*Beta/);
    expect(screen.queryByRole('listbox')).toBeNull();
  },
);

it('refuses to fill a read-only combobox', async () => {
  render(
    <Subject>
      <Combobox options={options} readOnly />
    </Subject>,
  );
  expect((await createAgent().fill('f', { x: 'a' })).fields.x).toContain('read-only');
});

it('sees and operates the rest of the page while a person has a combobox open', async () => {
  const onAction = vi.fn(async () => {});
  render(
    <>
      <Subject onAction={onAction}>
        <Combobox options={options} />
      </Subject>
      <ActionButton action="export" label="Export" />
    </>,
  );
  const agent = createAgent();
  const closed = agent.snapshot({ text: true });
  await userEvent.click(screen.getByRole('combobox'));
  expect(screen.getByRole('listbox')).toBeVisible();
  expect(agent.snapshot({ text: true })).toEqual(closed);
  expect(await agent.submit('f', { x: 'Beta' })).toMatchObject({ status: 'success' });
  expect(onAction.mock.calls[0][0]).toEqual({ x: 'b' });
});

it('tells the handler who called, and gives the agent only what it responds', async () => {
  const sources = [];
  const onAction = async (_values, { source, respond }) => {
    sources.push(source);
    respond({ id: 7 });
    return 'private';
  };
  render(<Subject onAction={onAction} schema={z.object({ x: z.string().refine(async () => true) })} />);
  expect(await createAgent().submit('f')).toMatchObject({ status: 'success', data: { id: 7 } });
  await userEvent.click(screen.getByRole('button'));
  expect(sources).toEqual(['agent', 'user']);
});

it.each([
  ['a schema', z.object({ x: z.string().min(2, 'Too short') })],
  ['an async schema', z.object({ x: z.string().refine(async () => false, 'Too short') })],
])('is refused by %s, which is no error', async (_name, schema) => {
  const handlers = { onAction: vi.fn(), onError: vi.fn() };
  render(<Subject schema={schema} {...handlers} />);
  expect(await createAgent().submit('f', { x: 'A' })).toMatchObject({
    status: 'refused',
    code: 'invalid-input',
    fields: { x: 'Too short' },
  });
  for (const handler of Object.values(handlers)) expect(handler).not.toHaveBeenCalled();
});

it('is refused by a constraint before a person is asked', async () => {
  const confirm = vi.fn();
  render(
    <Subject risk="high" field={{ required: true }}>
      <Combobox options={options} />
    </Subject>,
  );
  expect(await createAgent({ confirm }).submit('f')).toMatchObject({
    code: 'invalid-input',
    fields: { x: expect.any(String) },
  });
  expect(confirm).not.toHaveBeenCalled();
});

it('shows the person why a constraint refused the agent', async () => {
  render(<Subject field={{ required: true }} />);
  expect(await createAgent().submit('f')).toMatchObject({ code: 'invalid-input' });
  expect(screen.getByRole('link', { name: /^X/ })).toBeVisible();
  expect(screen.getByRole('textbox')).toHaveAttribute('aria-invalid', 'true');
  expect(document.querySelector('[data-ai-agent-active]')).toBeNull();
});

it("guards a fill with the FormField's own risk", async () => {
  render(
    <Subject field={{ risk: 'high' }}>
      <Switch />
    </Subject>,
  );
  expect(await createAgent().fill('f', { x: true })).toMatchObject({ code: 'confirmation-required' });
  expect(screen.getByRole('switch')).not.toBeChecked();
});

describe('when the server rejects one field', () => {
  const check = async (x) => (x === 'Ada' ? 'Taken' : undefined);
  const raise = async (x) => {
    if (await check(x)) throw new ActionError('taken', { fields: { x: 'Taken' } });
  };
  function WithActionState() {
    const [fault, dispatch] = useActionState((_last, data) => check(data.get('x')), undefined);
    return <Subject action={dispatch} errors={{ x: fault }} />;
  }
  function WithHookForm() {
    const { register, handleSubmit, formState } = useForm();
    return (
      <Subject onSubmit={handleSubmit(async () => {})} field={{ error: formState.errors.x?.message }}>
        <Input {...register('x', { validate: check })} />
      </Subject>
    );
  }

  it.each([
    ['onAction', () => <Subject onAction={({ x }) => raise(x)} onError={() => {}} />],
    ['action', () => <Subject action={(data) => raise(data.get('x'))} onError={() => {}} />],
    ['useActionState', WithActionState],
    ['react-hook-form', WithHookForm],
  ])('an agent reads the error through %s, and recovers', async (_name, Page) => {
    render(<Page />);
    const agent = createAgent();
    expect(await agent.submit('f', { x: 'Ada' })).toMatchObject({ status: 'error', fields: { x: 'Taken' } });
    expect(agent.getFormSchema('f').fields).toMatchObject([{ value: 'Ada', state: 'error', error: 'Taken' }]);
    expect(await agent.submit('f', { x: 'Bo' })).toMatchObject({ status: 'success' });
    expect(screen.queryByRole('alert')).toBeNull();
  });
});

it('claims no success for useActionState when the form is told of no errors either way', async () => {
  function Page() {
    const [, dispatch] = useActionState(async () => 'Failed', '');
    return <Subject action={dispatch} />;
  }
  render(<Page />);
  expect(await createAgent().submit('f')).toMatchObject({ status: 'triggered' });
});

it('runs once however it is submitted while pending', async () => {
  let finish;
  const onAction = vi.fn(() => new Promise((resolve) => (finish = resolve)));
  render(<Subject onAction={onAction} />);
  act(() => [1, 2].forEach(() => document.forms[0].requestSubmit()));
  await userEvent.click(screen.getByRole('button'));
  await userEvent.type(screen.getByLabelText('X'), '{Enter}');
  const agent = createAgent();
  expect(await agent.submit('f')).toMatchObject({ code: 'busy' });
  expect(await agent.trigger('save')).toMatchObject({ code: 'busy' });
  await act(async () => finish());
  expect(onAction).toHaveBeenCalledOnce();
});

it.each(['onAction', 'action'])('delivers the outcome of an %s that unmounts its form', async (prop) => {
  function Page() {
    const [isDone, setDone] = useState(false);
    const leave = async () => {
      await Promise.resolve();
      setDone(true);
    };
    return isDone ? 'Done' : <Subject {...{ [prop]: leave }} />;
  }
  render(<Page />);
  expect(await createAgent().submit('f')).toMatchObject({ status: 'success' });
  expect(screen.getByText('Done')).toBeVisible();
});

it('fills a field that an earlier one reveals', async () => {
  const onAction = vi.fn();
  function Page() {
    const [country, setCountry] = useState('');
    return (
      <Form id="f" onAction={onAction}>
        <Combobox name="country" label="Country" options={options} onValueChange={setCountry} />
        {country && (
          <Combobox name="city" label="City" options={[{ value: `${country}1`, label: 'Capital' }]} />
        )}
        <ActionButton type="submit" action="save" label="Save" />
      </Form>
    );
  }
  render(<Page />);
  await createAgent().submit('f', { city: 'Capital', country: 'Beta' });
  expect(onAction.mock.calls[0][0]).toEqual({ country: 'b', city: 'b1' });
});

it('keeps a revealed password out of everything that an agent reads', async () => {
  const onAction = async ({ x }) => {
    throw new ActionError('weak', { message: `${x} is weak`, fields: { x: `Not ${x}` } });
  };
  const form = (type) => (
    <Subject onAction={onAction} onError={() => {}}>
      <Input type={type} />
    </Subject>
  );
  const { rerender } = render(form('password'));
  const agent = createAgent();
  await agent.fill('f', { x: 'hunter2' });
  rerender(form('text'));
  const outcome = await agent.submit('f');
  expect(outcome.fields).toEqual({ x: 'Not [redacted]' });
  expect(agent.getFormSchema('f').fields[0]).toMatchObject({ value: '[redacted]', error: 'Not [redacted]' });
  expect(JSON.stringify([outcome, agent.snapshot(), agent.getRecentEvents()])).not.toContain('hunter2');
});

it('takes any text as an id, a name and an option', async () => {
  const odd = 'a"b]\\ c/é😀';
  const onAction = vi.fn(async () => {});
  render(
    <Subject id={odd} entity="user" entityId={0} field={{ name: odd }} onAction={onAction}>
      <Combobox
        options={[
          { value: odd, label: '<b>' },
          { value: '0', label: 'Zero' },
        ]}
      />
    </Subject>,
  );
  const agent = createAgent();
  expect(await agent.submit(odd, { [odd]: '<b>' })).toMatchObject({ status: 'success' });
  expect(await agent.submit(odd, { [odd]: 0 })).toMatchObject({ status: 'success' });
  expect(onAction.mock.calls.map(([values]) => values)).toEqual([{ [odd]: odd }, { [odd]: '0' }]);
});
