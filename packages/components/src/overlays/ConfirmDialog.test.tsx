import { ConfirmDialog, Entity } from '@cortexui/components';
import { getByAction } from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(ConfirmDialog, {
  states: [{ children: 'One' }, { children: 'Two', message: 'Sure?' }],
  render: (props) => <ConfirmDialog id="ask" action="refund" title="Refund?" open {...props} />,
  element: 'dialog',
  contract: { role: 'modal', id: 'ask', state: 'expanded' },
  opensScope: true,
});

const Refund = (props) => (
  <ConfirmDialog action="refund" title="Refund?" message="It is final." open {...props} />
);
const action = (name) => getByAction(document.body, name);

it('puts the guard and the record on its confirm button, and starts on cancel', () => {
  render(
    <Entity entity="order" entityId={7}>
      <Refund variant="danger" sideEffects={['Emails the customer']} data-ai-rate-limit="1/day" />
    </Entity>,
  );
  expect(screen.getByRole('alertdialog', { name: 'Refund?', description: 'It is final.' })).toHaveAiContract({
    id: 'refund-dialog',
    action: undefined,
    rateLimit: undefined,
  });
  expect(action('confirm-refund')).toHaveAiContract({
    confirmationRequired: true,
    risk: 'high',
    entity: 'order',
    entityId: 7,
    sideEffects: ['Emails the customer'],
    rateLimit: '1/day',
    description: 'Refund? It is final.',
  });
  expect(action('cancel-refund')).toHaveAiContract({ confirmationRequired: undefined, risk: undefined });
  expect(action('cancel-refund')).toHaveFocus();
});

it('cancels by its button and by Escape', async () => {
  const [onCancel, onConfirm] = [vi.fn(), vi.fn()];
  render(<Refund onCancel={onCancel} onConfirm={onConfirm} />);
  await userEvent.keyboard('{Enter}{Escape}');
  expect(onCancel).toHaveBeenCalledTimes(2);
  expect(onConfirm).not.toHaveBeenCalled();
});

it('cannot be left or run again while it runs, then shows the failure until it is closed', async () => {
  let fail;
  const onConfirm = vi.fn(() => new Promise((_, reject) => (fail = reject)));
  const props = { onConfirm, onCancel: vi.fn(), onError: vi.fn() };
  const { rerender } = render(<Refund {...props} />);
  await userEvent.click(action('confirm-refund'));
  await userEvent.keyboard('{Enter}{Escape}');
  expect(action('cancel-refund')).toBeDisabled();
  expect(onConfirm).toHaveBeenCalledOnce();
  expect(props.onCancel).not.toHaveBeenCalled();

  await act(async () => fail(new Error('The bank said no.')));
  expect(screen.getByRole('alert')).toHaveTextContent('The bank said no.');
  expect(props.onError).toHaveBeenCalledOnce();
  expect(action('cancel-refund')).toBeEnabled();

  rerender(<Refund {...props} open={false} />);
  rerender(<Refund {...props} />);
  expect(screen.queryByRole('alert')).toBeNull();
});
