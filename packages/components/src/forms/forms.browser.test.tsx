import '../styles.css';
import { render, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { ActionButton, Combobox, Form, FormField, Input, Modal, RadioGroup, Switch } from '../index.js';

// Real input reaches React outside any act().
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));

const options = ['Austria', 'Belgium', 'Croatia', 'Denmark', 'Estonia', 'France'].map((label) => ({
  value: label.toLowerCase(),
  label,
}));
const save = <ActionButton type="submit" action="save" label="Save" />;
const focusName = () => screen.getByLabelText('Name').focus();
const compose = (text) => cdp().send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });

it('is filled, corrected and submitted by keyboard alone', async () => {
  const onAction = vi.fn();
  render(
    <Form id="f" onAction={onAction}>
      <FormField name="name" label="Name" required>
        <Input />
      </FormField>
      <FormField name="home" label="Home" required>
        <Combobox options={options} />
      </FormField>
      <FormField name="visited" label="Visited">
        <Combobox multiple options={options} />
      </FormField>
      <FormField name="next" label="Next">
        <RadioGroup options={options} />
      </FormField>
      <Switch name="news" label="News" />
      {save}
    </Form>,
  );
  focusName();
  await userEvent.keyboard('{Enter}');
  await waitFor(() => expect(screen.getByRole('alert')).toHaveFocus());
  await userEvent.keyboard('{Tab}{Enter}Ada{Tab}den{Enter}');
  await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
  await userEvent.keyboard('{Tab}aus{Enter}cro{Enter}fra{Enter}{Backspace}');
  await userEvent.keyboard('{Tab}{ArrowDown}{Tab} {Tab}{Enter}');
  expect(onAction.mock.calls.map(([values]) => values)).toEqual([
    { name: 'Ada', home: 'denmark', visited: ['austria', 'croatia'], next: 'belgium', news: true },
  ]);
});

it('keeps focus on the button and runs once while a slow submit is pending', async () => {
  const onAction = vi.fn(() => new Promise(() => {}));
  render(
    <Form id="f" onAction={onAction}>
      <Input name="name" label="Name" />
      {save}
    </Form>,
  );
  focusName();
  await userEvent.keyboard('{Tab}{Enter}{Enter}');
  expect(screen.getByRole('button')).toHaveFocus();
  expect(screen.getByRole('button')).toHaveAttribute('aria-busy', 'true');
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{Enter}');
  expect(onAction).toHaveBeenCalledOnce();
});

it('loses no keystroke in a controlled input while its error clears', async () => {
  function Page() {
    const [name, setName] = useState('');
    return (
      <Form id="f" errors={{ name: 'Wrong' }}>
        <Input name="name" label="Name" value={name} onValueChange={setName} />
      </Form>
    );
  }
  render(<Page />);
  focusName();
  await userEvent.keyboard('Ada');
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
  expect(screen.queryByRole('alert')).toBeNull();
});

it('submits nothing on the Enter that ends an IME composition', async () => {
  const onAction = vi.fn();
  render(
    <Form id="f" onAction={onAction}>
      <Input name="name" label="Name" />
      {save}
    </Form>,
  );
  focusName();
  await compose('に');
  await userEvent.keyboard('{Enter}');
  expect(onAction).not.toHaveBeenCalled();
  await cdp().send('Input.insertText', { text: '日本' });
  await userEvent.keyboard('{Enter}');
  expect(onAction.mock.calls[0][0]).toEqual({ name: '日本' });
});

it('follows values that arrive as autofill gives them: with no focus and no keys', async () => {
  function Page() {
    const [city, setCity] = useState('');
    return (
      <Form id="f" errors={{ city: 'Needed', country: 'Needed' }}>
        <FormField name="city" label="City">
          <Input autoComplete="address-level2" value={city} onValueChange={setCity} />
        </FormField>
        <FormField name="country" label="Country">
          <Combobox autoComplete="country" options={options} />
        </FormField>
        <p>Lives in {city}</p>
      </Form>
    );
  }
  render(<Page />);
  for (const [token, value] of [
    ['address-level2', 'Paris'],
    ['country', 'france'],
  ]) {
    const control = document.querySelector(`[autocomplete=${token}]`);
    Reflect.set(Object.getPrototypeOf(control), 'value', value, control);
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  }
  await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
  expect(screen.getByText('Lives in Paris')).toBeVisible();
  expect(screen.getByRole('combobox', { name: 'Country' })).toHaveValue('France');
  expect(document.querySelector('.cx-combobox')).toHaveAiContract({ state: 'idle', value: 'france' });
});

async function openInModal() {
  const onClose = vi.fn();
  render(
    <Modal id="m" title="Move" open onClose={onClose}>
      <FormField name="country" label="Country">
        <Combobox options={options} />
      </FormField>
    </Modal>,
  );
  const input = screen.getByRole('combobox');
  await userEvent.click(input);
  await screen.findByRole('listbox');
  return { input, onClose };
}

it("shows a combobox's options past the edge of a modal, where they can be clicked", async () => {
  const { input, onClose } = await openInModal();
  const option = screen.getByRole('option', { name: 'France' });
  await waitFor(() => {
    const { x, y, width, height } = option.getBoundingClientRect();
    expect(y).toBeGreaterThan(screen.getByRole('dialog').getBoundingClientRect().bottom);
    expect(document.elementFromPoint(x + width / 2, y + height / 2)).toBe(option);
  });
  await userEvent.click(option);
  expect(input).toHaveValue('France');
  expect(onClose).not.toHaveBeenCalled();
});

it('closes the list with one Escape and the modal with the next, and keeps the value', async () => {
  const { input, onClose } = await openInModal();
  await userEvent.keyboard('bel{Enter}{ArrowDown}');
  await screen.findByRole('listbox');
  await userEvent.keyboard('x{Escape}');
  await waitFor(() => expect(input).toHaveAttribute('aria-expanded', 'false'));
  expect(onClose).not.toHaveBeenCalled();
  await userEvent.keyboard('{Escape}');
  expect(onClose).toHaveBeenCalledOnce();
  await waitFor(() => expect(input).toHaveValue('Belgium'));
});

it('closes nothing on an Escape that belongs to an IME', async () => {
  const { input, onClose } = await openInModal();
  await compose('に');
  await userEvent.keyboard('{Escape}');
  expect(input).toHaveAttribute('aria-expanded', 'true');
  expect(screen.getByRole('dialog').open).toBe(true);
  expect(onClose).not.toHaveBeenCalled();
});

it('hides nothing while its list is open, and closes it and drops the search when focus leaves', async () => {
  render(
    <>
      <Combobox label="Country" options={options} defaultValue="belgium" />
      {save}
    </>,
  );
  const input = screen.getByRole('combobox');
  await userEvent.click(input);
  await userEvent.keyboard('x');
  await screen.findByText(/No matches/);
  expect(screen.getByRole('button', { name: 'Save' })).toBeVisible();
  await userEvent.keyboard('{Tab}');
  await waitFor(() => expect(input).toHaveValue('Belgium'));
  expect(input).toHaveAttribute('aria-expanded', 'false');

  await userEvent.click(screen.getByRole('button', { name: 'Show options' }));
  expect(await screen.findAllByRole('option')).toHaveLength(options.length);
});
