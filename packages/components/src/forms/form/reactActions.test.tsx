import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Component, StrictMode, useActionState } from 'react';
import { useFormStatus } from 'react-dom';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { ActionButton, ActionError, Form, FormField, Input } from '../../index.js';

function Status() {
  const { pending, data } = useFormStatus();
  return <output>{pending ? <>Saving {data.get('name')}</> : 'At rest'}</output>;
}

function Profile({ fieldError, formAction, ...props }) {
  return (
    <Form id="profile" {...props}>
      <FormField name="name" label="Name" error={fieldError}>
        <Input />
      </FormField>
      <ActionButton type="submit" action="save" label="Save" formAction={formAction} />
      <Status />
    </Form>
  );
}

const name = () => screen.getByLabelText('Name');
const button = () => screen.getByRole('button');

function slow() {
  const calls = [];
  const run = vi.fn(() => new Promise((resolve, reject) => calls.push({ resolve, reject })));
  return {
    run,
    resolve: (value) => act(async () => calls.at(-1).resolve(value)),
    reject: (error) => act(async () => calls.at(-1).reject(error)),
  };
}

it.each([
  ['no schema', undefined],
  ['an async schema', z.object({ name: z.string().refine(async () => true) })],
])('is loading until a slow action settles, then resets, with %s', async (_name, schema) => {
  const action = slow();
  render(<Profile action={action.run} schema={schema} />, { wrapper: StrictMode });
  await userEvent.type(name(), 'Ada{Enter}');
  await screen.findByText('Saving Ada');
  expect(button()).toHaveAiContract({ state: 'loading' });
  await userEvent.click(button());
  act(() => document.forms[0].requestSubmit());
  expect(action.run).toHaveBeenCalledOnce();
  expect(action.run.mock.calls[0][0].get('name')).toBe('Ada');

  await action.resolve();
  await waitFor(() => expect(button()).toHaveAiContract({ state: 'success' }));
  expect(screen.getByText('At rest')).toBeVisible();
  expect(name()).toHaveValue('');
});

it('keeps the input when the action throws', async () => {
  const action = slow();
  render(<Profile action={action.run} onError={() => {}} />);
  await userEvent.type(name(), 'Ada');
  await userEvent.click(button());
  await action.reject(new ActionError('taken', { fields: { name: 'Taken' } }));
  await waitFor(() => expect(screen.getByRole('alert')).toHaveFocus());
  expect(name()).toHaveValue('Ada');
  expect(name()).toHaveAccessibleErrorMessage('Taken');
});

it.each([
  ['errors', (fault) => ({ errors: { name: fault } })],
  ['error', (fault) => ({ error: fault })],
  ["a field's error", (fault) => ({ fieldError: fault })],
])('keeps the input each time that useActionState gives %s', async (_name, toProps) => {
  const action = slow();
  function Page() {
    const [fault, dispatch] = useActionState(action.run, undefined);
    return <Profile action={dispatch} {...toProps(fault)} />;
  }
  render(<Page />, { wrapper: StrictMode });
  await userEvent.type(name(), 'Ada');
  for (const _attempt of [1, 2]) {
    await userEvent.click(button());
    expect(document.forms[0]).toHaveAiContract({ state: 'loading' });
    await action.resolve('Taken');
    await waitFor(() => expect(screen.getByRole('alert')).toHaveFocus());
    expect(screen.getByRole('alert')).toHaveTextContent('Taken');
    expect(document.forms[0]).toHaveAiContract({ state: 'error' });
    expect(name()).toHaveValue('Ada');
  }

  await userEvent.click(button());
  await action.resolve(undefined);
  await waitFor(() => expect(name()).toHaveValue(''));
  expect(screen.queryByRole('alert')).toBeNull();
});

it("keeps the input when a button's own formAction fails, and resets when it succeeds", async () => {
  const action = slow();
  function Page() {
    const [fault, dispatch] = useActionState(action.run, undefined);
    return <Profile formAction={dispatch} errors={{ name: fault }} />;
  }
  render(<Page />);
  await userEvent.type(name(), 'Ada');
  await userEvent.click(button());
  expect(button()).toHaveAiContract({ state: 'loading' });
  await action.resolve('Taken');
  expect(name()).toHaveValue('Ada');
  expect(name()).toHaveAccessibleErrorMessage('Taken');

  await userEvent.click(button());
  await action.resolve(undefined);
  expect(name()).toHaveValue('');
});

it("leaves a Next.js redirect to the router's boundary", async () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render = () => this.state.error?.digest ?? this.props.children;
  }
  const redirect = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/done' });
  render(
    <Boundary>
      <Profile action={() => Promise.reject(redirect)} />
    </Boundary>,
    { onCaughtError() {} },
  );
  await userEvent.click(button());
  expect(await screen.findByText(redirect.digest)).toBeVisible();
});
