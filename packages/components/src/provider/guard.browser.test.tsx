import '@cortexui/components/styles.css';
import {
  ActionButton,
  Combobox,
  ConfirmButton,
  CortexProvider,
  Entity,
  Form,
  FormField,
  Input,
  Menu,
  MenuItem,
  Modal,
  Select,
} from '@cortexui/components';
import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

// Real input arrives outside act().
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));

function mount(children) {
  render(
    <CortexProvider>
      <Entity entity="order" entityId={1042}>
        {children}
      </Entity>
    </CortexProvider>,
    { wrapper: StrictMode },
  );
  return window.__CORTEX_UI__;
}

const allow = async () => userEvent.click(await screen.findByRole('button', { name: 'Allow' }));
const confirm = { title: 'Refund this order?', message: 'It cannot be undone.' };

it('shows the action, the record, the side effects and the values, and takes a yes by keyboard', async () => {
  const onAction = vi.fn(async () => {});
  const runtime = mount(
    <Form id="refund" onAction={onAction}>
      <FormField name="amount" label="Amount">
        <Input type="number" step="any" />
      </FormField>
      <FormField name="note" label="Note">
        <Input />
      </FormField>
      <FormField name="pin" label="PIN" sensitive>
        <Input />
      </FormField>
      <ConfirmButton
        type="submit"
        action="refund-order"
        label="Refund"
        confirm={confirm}
        sideEffects={['Emails Ada']}
      />
    </Form>,
  );
  const outcome = runtime.submit('refund', { amount: 12.5, note: '<b>late</b>', pin: '918273' });
  const { textContent } = await screen.findByRole('alertdialog');
  for (const text of [
    'Refund refund-order',
    'It cannot be undone.',
    'order 1042',
    'Emails Ada',
    'Amount12.5',
    'Note<b>late</b>',
    'PIN[redacted]',
  ]) {
    expect(textContent).toContain(text);
  }
  expect(textContent).not.toContain('918273');

  await userEvent.keyboard('{Tab}{Enter}');
  expect(await outcome).toMatchObject({ status: 'success' });
  expect(screen.queryByRole('alertdialog')).toBeNull();
  expect(onAction.mock.calls).toEqual([
    [{ amount: 12.5, note: '<b>late</b>', pin: '918273' }, expect.anything()],
  ]);
});

it('names choices as the form does, unless they are sensitive', async () => {
  const options = Array.from({ length: 400 }, (_, id) => ({ value: `c${id}`, label: `Customer ${id}` }));
  const runtime = mount(
    <Form id="move">
      <Combobox name="payee" label="Payee" options={options} />
      <Select name="copies" label="Copies" options={options.slice(0, 3)} multiple />
      <Select name="speed" label="Speed" options={[{ value: 'fast', label: 'Fast' }]} />
      <Select name="source" label="Source" options={options.slice(7, 9)} sensitive />
      <ActionButton type="submit" action="move-money" label="Move" risk="high" />
    </Form>,
  );
  const outcome = runtime.submit('move', { payee: 'c399', copies: ['c0', 'c2'], source: 'c8' });
  expect(await screen.findByRole('alertdialog')).toHaveTextContent(
    'PayeeCustomer 399 (c399)CopiesCustomer 0 (c0), Customer 2 (c2)SpeedFastSource[redacted]',
  );
  await userEvent.keyboard('{Escape}');
  expect(await outcome).toMatchObject({ code: 'declined' });
});

it('declines on the Enter of a person who was typing, and gives them their place back', async () => {
  const runtime = mount(
    <>
      <input aria-label="Note" />
      <ActionButton action="wipe" label="Wipe" variant="danger" />
    </>,
  );
  screen.getByLabelText('Note').focus();
  const outcome = runtime.trigger('wipe');
  await screen.findByRole('alertdialog');
  await userEvent.keyboard('{Enter}');
  expect(await outcome).toMatchObject({ code: 'declined' });
  expect(screen.getByLabelText('Note')).toHaveFocus();
});

it('takes no yes from the second half of a double click', async () => {
  const runtime = mount(<ActionButton action="wipe" label="Wipe" variant="danger" />);
  const outcomes = runtime.run([{ trigger: 'wipe' }, { trigger: 'wipe' }]);
  // The delay lets the second question appear under the pointer, between the two presses.
  await userEvent.dblClick(await screen.findByRole('button', { name: 'Allow' }), { delay: 400 });
  await userEvent.click(await screen.findByRole('button', { name: 'Decline' }));
  expect(await outcomes).toMatchObject([{ status: 'triggered' }, { code: 'declined' }]);
});

it('asks once about a menu item inside a modal, which both stay open meanwhile', async () => {
  const onAction = async ({ respond }) => respond({ refunded: 40 });
  const runtime = mount(
    <Modal id="order" title="Order" open>
      <Menu action="more" label="More">
        <MenuItem action="refund" label="Refund" confirm={confirm} onAction={onAction} />
      </Menu>
    </Modal>,
  );
  const outcomes = runtime.run([{ trigger: 'more' }, { trigger: 'refund' }]);
  await allow();
  expect((await outcomes)[1]).toMatchObject({ status: 'success', data: { refunded: 40 } });
  expect(screen.queryByRole('alertdialog')).toBeNull();
  expect(screen.queryByRole('menu')).toBeNull();
  expect(screen.getByRole('button', { name: 'More' })).toHaveFocus();
});

it('is stale when the record changes while the person decides', async () => {
  const onAction = vi.fn();
  const app = (id) => (
    <CortexProvider>
      <ConfirmButton
        action="refund"
        label="Refund"
        entity="order"
        entityId={id}
        confirm={confirm}
        onAction={onAction}
      />
    </CortexProvider>
  );
  const { rerender } = render(app(1));
  const outcome = window.__CORTEX_UI__.trigger('refund');
  await screen.findByRole('alertdialog');
  rerender(app(2));
  await allow();
  expect(await outcome).toMatchObject({ code: 'stale' });
  expect(onAction).not.toHaveBeenCalled();
});
