import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import * as v from 'valibot';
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
} from '../../index.js';

const options = [
  { value: 'a', label: 'Alpha' },
  { value: 'b', label: 'Beta' },
];
const save = <ActionButton type="submit" action="save" label="Save" />;
const press = (name = 'Save') => userEvent.click(screen.getByRole('button', { name }));
const summary = () => screen.queryByRole('alert');

function Profile({ children = null, ...props }) {
  return (
    <Form id="profile" {...props}>
      <FormField name="name" label="Name">
        <Input />
      </FormField>
      {children}
      {save}
    </Form>
  );
}

describe('values', () => {
  async function valuesOf(children, props = {}, prepare = async () => {}) {
    const onAction = vi.fn();
    render(
      <Form id="f" onAction={onAction} {...props}>
        {children}
        {save}
      </Form>,
    );
    await prepare();
    await press();
    return onAction.mock.calls[0]?.[0];
  }

  it('types each kind of control', async () => {
    expect(
      await valuesOf(
        <>
          <Input name="zip" defaultValue="007" />
          <Input name="qty" type="number" step="any" defaultValue="12.5" />
          <Input name="none" type="number" />
          <Input name="off" disabled defaultValue="x" />
          <Input name="token" type="hidden" value="t" />
          <Checkbox name="terms" value="yes" defaultChecked />
          <Switch name="news" />
          <Checkbox name="days" value="mon" defaultChecked />
          <Checkbox name="days" value="tue" />
          <Checkbox name="only[]" value="one" />
          <RadioGroup name="plan" options={options} />
          <Select name="tags" multiple options={options} defaultValue={['b']} />
          <Combobox name="owner" options={options} defaultValue="a" />
          <Combobox name="team" multiple options={options} />
          <Input name="scan" type="file" />
        </>,
      ),
    ).toStrictEqual({
      zip: '007',
      qty: 12.5,
      none: null,
      token: 't',
      terms: true,
      news: false,
      days: ['mon'],
      only: [],
      plan: null,
      tags: ['b'],
      owner: 'a',
      team: [],
      scan: null,
    });
  });

  it('gives files', async () => {
    const file = new File(['x'], 'scan.pdf');
    const values = await valuesOf(<Input name="scans" type="file" multiple label="Scans" />, {}, () =>
      userEvent.upload(screen.getByLabelText('Scans'), file),
    );
    expect(values.scans).toEqual([file]);
  });

  it('nests dotted names, and loses none that clash or look dangerous', async () => {
    const names = [
      'address.city',
      'items[0].sku',
      'items.1.sku',
      'qty.1042',
      'a.b',
      'a',
      '__proto__.x',
      'reset',
    ];
    const values = await valuesOf(names.map((name) => <Input key={name} name={name} defaultValue="v" />));
    expect(JSON.parse(JSON.stringify(values))).toEqual(
      JSON.parse(
        '{"address":{"city":"v"},"items":[{"sku":"v"},{"sku":"v"}],"qty":{"1042":"v"},"a":"v","a.b":"v","__proto__":{"x":"v"},"reset":"v"}',
      ),
    );
    expect({}.x).toBeUndefined();
  });

  it("gives the schema's output, with its defaults", async () => {
    const schema = z.object({ name: z.string().trim(), qty: z.number().default(1) });
    const fields = (
      <>
        <Input name="name" defaultValue=" Ada " />
        <Input name="qty" type="number" />
      </>
    );
    expect(await valuesOf(fields, { schema })).toEqual({ name: 'Ada', qty: 1 });
  });
});

describe('validation', () => {
  it('shows broken constraints in a focused summary that links to each field', async () => {
    const handlers = { onAction: vi.fn(), onError: vi.fn(), onSubmit: vi.fn() };
    render(
      <Profile {...handlers}>
        <FormField name="email" label="Email" required>
          <Input type="email" />
        </FormField>
        <FormField name="plan" label="Plan" required>
          <RadioGroup options={options} />
        </FormField>
        <FormField name="owner" label="Owner" required>
          <Combobox options={options} />
        </FormField>
      </Profile>,
      { wrapper: StrictMode },
    );
    await press();
    expect(summary()).toHaveFocus();
    for (const handler of Object.values(handlers)) expect(handler).not.toHaveBeenCalled();

    const email = screen.getByLabelText('Email');
    expect(email).toHaveAccessibleDescription(email.validationMessage);
    const targets = [email, screen.getByLabelText('Alpha'), screen.getByRole('combobox', { name: 'Owner' })];
    const links = within(summary()).getAllByRole('link');
    expect(links.map((link) => link.textContent.split(':')[0])).toEqual(['Email', 'Plan', 'Owner']);
    for (const [index, link] of links.entries()) {
      await userEvent.click(link);
      expect(targets[index]).toHaveFocus();
    }
    expect(location.hash).toBe('');
  });

  it('shows nothing for a quiet checkValidity()', () => {
    render(
      <Profile>
        <Input name="code" required />
      </Profile>,
    );
    act(() => void document.forms[0].checkValidity());
    expect(summary()).toBeNull();
  });

  it('checks constraints when a script dispatches submit, unless noValidate', () => {
    const onAction = vi.fn();
    const required = <Input name="code" required />;
    const { rerender } = render(<Profile onAction={onAction}>{required}</Profile>);
    fireEvent.submit(document.forms[0]);
    expect(onAction).not.toHaveBeenCalled();
    rerender(
      <Profile onAction={onAction} noValidate>
        {required}
      </Profile>,
    );
    fireEvent.submit(document.forms[0]);
    expect(onAction).toHaveBeenCalledOnce();
  });

  const isLong = async (name) => name.length > 1;
  describe.each([
    ['Zod', z.object({ name: z.string().min(2, 'Too short') })],
    ['Valibot', v.object({ name: v.pipe(v.string(), v.minLength(2, 'Too short')) })],
    ['async Zod', z.object({ name: z.string().refine(isLong, 'Too short') })],
    ['async Valibot', v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isLong, 'Too short')) })],
  ])('%s', (_name, schema) => {
    it.each(['onAction', 'action', 'onSubmit'])('holds back %s until it passes', async (prop) => {
      const handler = vi.fn((event) => event.preventDefault?.());
      render(<Profile schema={schema} {...{ [prop]: handler }} />);
      await press();
      await waitFor(() => expect(summary()).toHaveTextContent('Name: Too short'));
      expect(handler).not.toHaveBeenCalled();

      await userEvent.type(screen.getByLabelText('Name'), 'Ada');
      expect(summary()).toBeNull();
      await press();
      await waitFor(() => expect(handler).toHaveBeenCalledOnce());
      await waitFor(() => expect(document.forms[0]).toHaveAiContract({ state: 'idle' }));
    });
  });

  it('puts an issue on the nearest field, and keeps one that has no field', async () => {
    const schema = z.object({ tags: z.array(z.literal('a', 'Only Alpha')), lost: z.string('Missing') });
    render(
      <Profile schema={schema}>
        <FormField name="tags" label="Tags">
          <Select multiple options={options} defaultValue={['b']} />
        </FormField>
      </Profile>,
    );
    await press();
    expect(screen.getAllByRole('listitem').map((item) => item.textContent)).toEqual([
      'Tags: Only Alpha',
      'lost: Missing',
    ]);
  });

  it('clears an error when the other of two fields is put right', async () => {
    const schema = z
      .object({ name: z.string(), again: z.string() })
      .refine(({ name, again }) => name === again, { path: ['again'], error: 'No match' });
    render(
      <Profile schema={schema}>
        <Input name="again" label="Again" defaultValue="ab" />
      </Profile>,
    );
    await press();
    await userEvent.type(screen.getByLabelText('Name'), 'a');
    expect(summary()).toHaveTextContent('Again: No match');
    await userEvent.keyboard('b');
    expect(summary()).toBeNull();
  });

  it('forgets a dependent field, and its error, once it has gone', async () => {
    const onAction = vi.fn();
    function Dependent() {
      const [isCompany, setCompany] = useState(true);
      return (
        <>
          <Checkbox name="company" label="Company" checked={isCompany} onValueChange={setCompany} />
          {isCompany && <Input name="vat" label="VAT" required />}
        </>
      );
    }
    render(
      <Profile onAction={onAction}>
        <Dependent />
      </Profile>,
    );
    await press();
    expect(summary()).toHaveTextContent('VAT');
    await userEvent.click(screen.getByLabelText('Company'));
    expect(summary()).toBeNull();
    await press();
    expect(onAction.mock.calls[0][0]).toEqual({ name: '', company: false });
  });

  it('reports a schema that throws as an error', async () => {
    const onError = vi.fn();
    const schema = { '~standard': { validate: () => Promise.reject(new Error('Lookup failed')) } };
    render(<Profile schema={schema} onAction={vi.fn()} onError={onError} />);
    await press();
    expect(await screen.findByRole('alert')).toHaveTextContent('Lookup failed');
    expect(onError).toHaveBeenCalledOnce();
  });
});

describe('a failed submit', () => {
  const taken = new ActionError('taken', { fields: { name: 'Already in use' } });

  it('keeps the input, links the error, and clears it on an edit', async () => {
    const onError = vi.fn();
    render(<Profile onAction={() => Promise.reject(taken)} onError={onError} />);
    const name = screen.getByLabelText('Name');
    await userEvent.type(name, 'Ada{Enter}');
    await waitFor(() => expect(summary()).toHaveFocus());
    expect(summary()).toHaveTextContent('Check your entriesName: Already in use');
    expect(name).toHaveValue('Ada');
    expect(name).toHaveAccessibleErrorMessage('Already in use');
    expect(name).toHaveAiContract({ state: 'error', result: 'error:Already in use' });
    expect(screen.getByRole('button')).toHaveAiContract({ state: 'error' });
    expect(onError).toHaveBeenCalledExactlyOnceWith(taken);

    await userEvent.type(name, 'm');
    expect(summary()).toBeNull();
    expect(name).toHaveAiContract({ state: 'idle' });
    expect(screen.getByRole('button')).toHaveAiContract({ state: 'idle' });
  });

  it('keeps a failure of the whole through edits, until a reset', async () => {
    render(
      <Profile onAction={() => Promise.reject(new Error('Offline'))} onError={() => {}}>
        <button type="reset">Reset</button>
      </Profile>,
    );
    await press();
    await userEvent.type(screen.getByLabelText('Name'), 'Ada');
    expect(summary()).toHaveTextContent('Offline');
    await press('Reset');
    expect(summary()).toBeNull();
    expect(screen.getByLabelText('Name')).toHaveValue('');
    expect(document.forms[0]).toHaveAiContract({ state: 'idle' });
  });

  it('does not carry its errors over to another record', async () => {
    const props = { entity: 'user', onAction: () => Promise.reject(taken), onError() {} };
    const { rerender } = render(<Profile entityId={1} {...props} />);
    await press();
    await screen.findByRole('alert');
    rerender(<Profile entityId={2} {...props} />);
    expect(summary()).toBeNull();
  });

  it('keeps an inline errors prop dismissed across renders', async () => {
    const { rerender } = render(<Profile errors={{ name: ['First', 'Second'] }} />);
    expect(screen.getByLabelText('Name')).toHaveAccessibleErrorMessage('First');
    await userEvent.type(screen.getByLabelText('Name'), 'A');
    rerender(<Profile errors={{ name: ['First', 'Second'] }} />);
    expect(summary()).toBeNull();
  });
});

it('lets onSubmit cancel onAction', async () => {
  const onAction = vi.fn();
  render(<Profile onAction={onAction} onSubmit={(event) => event.preventDefault()} />);
  await press();
  expect(onAction).not.toHaveBeenCalled();
});

it('still succeeds when its handler resets it', async () => {
  render(<Profile onAction={async () => document.forms[0].reset()} />);
  await press();
  await waitFor(() => expect(document.forms[0]).toHaveAiContract({ state: 'success' }));
});

it('keeps apart from a form in a portal inside it', async () => {
  const outer = { onAction: vi.fn(), onSubmit: vi.fn(), onReset: vi.fn() };
  const inner = vi.fn();
  const portalled = (
    <Form id="inner" onAction={inner}>
      <Input name="name" label="Inner name" />
      <ActionButton type="submit" action="add" label="Add" />
      <button type="reset">Reset</button>
    </Form>
  );
  render(
    <Profile {...outer} errors={{ name: 'Outer fault' }}>
      <FormField name="owner" label="Owner" required>
        <Input />
        {createPortal(portalled, document.body)}
      </FormField>
    </Profile>,
  );
  expect(screen.getByLabelText('Inner name')).toHaveAiContract({
    id: 'inner-name',
    state: 'idle',
    required: undefined,
  });
  await userEvent.type(screen.getByLabelText('Inner name'), 'Bo{Enter}');
  await press('Reset');
  expect(inner.mock.calls.map(([values]) => values)).toEqual([{ name: 'Bo' }]);
  for (const handler of Object.values(outer)) expect(handler).not.toHaveBeenCalled();
  expect(summary()).toHaveTextContent('Outer fault');
});
