import { ActionButton, Modal, Section } from '@cortexui/components';
import { getByAction, queryByAction } from '@cortexui/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(Modal, {
  states: [{ children: 'One' }, { children: 'Two', footer: 'End' }],
  render: (props) => <Modal id="edit" title="Edit" open onClose={() => {}} {...props} />,
  element: 'dialog',
  contract: { role: 'modal', id: 'edit', state: 'expanded' },
  opensScope: true,
});

function Editor({ children = <input aria-label="Name" />, ...props }) {
  const [open, setOpen] = useState(false);
  return (
    <StrictMode>
      <ActionButton action="edit" label="Edit" onClick={() => setOpen(true)} />
      <Modal id="editor" title="Edit customer" open={open} onClose={() => setOpen(false)} {...props}>
        {children}
      </Modal>
    </StrictMode>
  );
}

const open = () => userEvent.click(screen.getByRole('button', { name: 'Edit' }));
const close = () => userEvent.click(getByAction(document.body, 'editor-close'));

it.each([false, true])('moves focus to its first control and back (keepMounted: %s)', async (keepMounted) => {
  render(<Editor keepMounted={keepMounted} />);
  await open();
  expect(screen.getByRole('dialog', { name: 'Edit customer' })).toBeVisible();
  expect(screen.getByLabelText('Name')).toHaveFocus();
  await close();
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(screen.getByRole('button', { name: 'Edit' })).toHaveFocus();
});

it('honours autoFocus', async () => {
  render(
    <Editor>
      <input aria-label="Name" />
      {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- It is what is tested. */}
      <input aria-label="Email" autoFocus />
    </Editor>,
  );
  await open();
  expect(screen.getByLabelText('Email')).toHaveFocus();
});

it.each([
  [false, ''],
  [true, 'Ada'],
])('with keepMounted %s, reopens holding %j', async (keepMounted, value) => {
  render(<Editor keepMounted={keepMounted} />);
  await open();
  await userEvent.keyboard('Ada');
  await close();
  await open();
  expect(screen.getByLabelText('Name')).toHaveValue(value);
});

it('stays open on Escape during IME composition', async () => {
  render(<Editor />);
  await open();
  fireEvent.keyDown(screen.getByLabelText('Name'), { key: 'Escape', isComposing: true });
  expect(screen.getByRole('dialog')).toBeVisible();
  await userEvent.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
});

it('closes only the inner of two on Escape', async () => {
  const [outer, inner] = [vi.fn(), vi.fn()];
  render(
    <Modal id="outer" title="Outer" open onClose={outer}>
      <Modal id="inner" title="Inner" open onClose={inner} />
    </Modal>,
  );
  expect(getByAction(document.body, 'inner-close')).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expect([outer.mock.calls, inner.mock.calls]).toEqual([[], [[]]]);
});

it('has no close button when it cannot be closed', () => {
  render(<Modal id="terms" title="Terms" open />);
  expect(queryByAction(document.body, 'terms-close')).toBeNull();
});

it('starts a heading outline of its own', () => {
  render(
    <Modal id="m" title="Order" open>
      <Section id="lines" title="Lines" />
    </Modal>,
  );
  expect(screen.getByRole('heading', { level: 2 })).toHaveAttribute('id', 'm-title');
  expect(screen.getByRole('heading', { level: 3 })).toHaveTextContent('Lines');
});

it('has its content in server HTML when open', () => {
  const html = (open) =>
    renderToString(
      <Modal id="m" title="Order" open={open}>
        Three lines
      </Modal>,
    );
  expect(html(true)).toContain('Three lines');
  expect(html(false)).not.toContain('Three lines');
});
