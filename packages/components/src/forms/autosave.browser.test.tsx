import '../styles.css';
import { render, screen, waitFor } from '@testing-library/react';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { ActionButton, ActionError, Combobox, Form, Input } from '../index.js';

// Real input reaches React outside any act().
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));

const submit = (event) => event.currentTarget.requestSubmit();
const offline = async () => {
  throw new ActionError('Network down');
};
const email = <Input name="email" label="Email" />;
const failure = () => screen.findByRole('alert');

const needsAt = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) =>
      value.email.includes('@') ? { value } : { issues: [{ message: 'Add an @', path: ['email'] }] },
  },
};

it.for([
  ['the save fails', { onAction: offline }],
  ['the schema rejects the first letter', { onAction: () => {}, schema: needsAt }],
])('a form that saves as it is edited keeps every key when %s', async ([, props]) => {
  render(
    <Form id="f" onChange={submit} {...props}>
      {email}
    </Form>,
  );
  await userEvent.type(screen.getByLabelText('Email'), 'a');
  await failure();
  await userEvent.keyboard('da');
  expect(screen.getByLabelText('Email')).toHaveValue('ada');
});

it('leaves the focus in the next field when a save on leaving fails', async () => {
  render(
    <Form id="f" onAction={offline} onBlur={submit}>
      {email}
      <Input name="city" label="City" />
    </Form>,
  );
  await userEvent.type(screen.getByLabelText('Email'), 'a{Tab}');
  await failure();
  expect(screen.getByLabelText('City')).toHaveFocus();
});

it('leaves the focus in a combobox whose choice, made with Enter, fails to save', async () => {
  render(
    <Form id="f" onAction={offline} onChange={submit}>
      <Combobox name="city" label="City" options={[{ value: 'oslo', label: 'Oslo' }]} />
    </Form>,
  );
  screen.getByRole('combobox').focus();
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await failure();
  expect(screen.getByRole('combobox')).toHaveFocus();
});

it('takes the focus after a press of Save, unless the person has begun to type elsewhere', async () => {
  const saves = [];
  render(
    <>
      <Form id="f" onAction={() => new Promise((_, reject) => saves.push(reject))}>
        {email}
        <ActionButton type="submit" action="save" label="Save" />
      </Form>
      <Input label="Chat" />
    </>,
  );
  await userEvent.type(screen.getByLabelText('Email'), 'a{Enter}');
  saves[0](new ActionError('Network down'));
  await waitFor(async () => expect(await failure()).toHaveFocus());

  screen.getByRole('button').focus();
  await userEvent.keyboard('{Enter}');
  await userEvent.type(screen.getByLabelText('Chat'), 'h');
  saves[1](new ActionError('Still down'));
  await screen.findByText('Still down');
  expect(screen.getByLabelText('Chat')).toHaveFocus();
});

it('shows the failure of a long form to a person who is typing at its end', async () => {
  render(
    <Form id="f" onAction={offline} onChange={submit}>
      <div style={{ height: 3000 }} />
      {email}
    </Form>,
  );
  await userEvent.type(screen.getByLabelText('Email'), 'a');
  for (const element of [await failure(), screen.getByLabelText('Email')]) {
    const { top, bottom } = element.getBoundingClientRect();
    expect(bottom).toBeGreaterThan(0);
    expect(top).toBeLessThan(innerHeight);
  }
});
