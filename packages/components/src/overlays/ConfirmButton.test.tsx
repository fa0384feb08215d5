import { ConfirmButton, Entity } from '@cortexui/components';
import { getByAction } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

const confirm = { title: 'Delete Ada?', message: 'It is final.' };

describeConformance(ConfirmButton, {
  render: (props) => <ConfirmButton action="delete" label="Delete" confirm={confirm} {...props} />,
  element: 'button',
  contract: { role: 'action', action: 'delete', confirmationRequired: true },
  inherits: true,
});

const Delete = (props) => <ConfirmButton action="delete" label="Delete" confirm={confirm} {...props} />;
const press = (name) => userEvent.click(getByAction(document.body, name));

it('runs nothing until the person says yes, and asks again the next time', async () => {
  const handlers = { onClick: vi.fn(), onAction: vi.fn() };
  render(<Delete {...handlers} />);
  await press('delete');
  await press('cancel-delete');
  expect(getByAction(document.body, 'delete')).toHaveFocus();
  expect(handlers.onClick).not.toHaveBeenCalled();

  await press('delete');
  await press('confirm-delete');
  expect(screen.queryByRole('alertdialog')).toBeNull();
  expect(getByAction(document.body, 'delete')).toHaveFocus();

  await press('delete');
  expect(screen.getByRole('alertdialog', { name: 'Delete Ada?' })).toBeVisible();
  expect(handlers.onClick).toHaveBeenCalledOnce();
  expect(handlers.onAction).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ source: 'user' }));
});

it('shows a failure beside the button', async () => {
  render(<Delete onAction={() => Promise.reject(new Error('Ada has open orders.'))} onError={() => {}} />);
  await press('delete');
  await press('confirm-delete');
  expect(await screen.findByRole('alert')).toHaveTextContent('Ada has open orders.');
  expect(getByAction(document.body, 'delete')).toHaveAiContract({ state: 'error' });
});

it('submits its form after a yes, as the submitter, and does not ask about an invalid one', async () => {
  const sent = [];
  const onSubmit = (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(event.currentTarget, event.nativeEvent.submitter)));
  };
  render(
    <form onSubmit={onSubmit}>
      <input name="reason" aria-label="Reason" required />
      <Delete type="submit" name="intent" value="delete" />
    </form>,
  );
  await press('delete');
  expect(screen.queryByRole('alertdialog')).toBeNull();

  await userEvent.type(screen.getByLabelText('Reason'), 'Duplicate{Enter}');
  expect(sent).toEqual([]);
  await press('confirm-delete');
  expect(sent).toEqual([{ reason: 'Duplicate', intent: 'delete' }]);
});

it.each([
  ['its row is reused for another record', { entityId: 2 }],
  ['it is disabled', { disabled: true }],
])('withdraws the question when %s', async (_when, change) => {
  const { rerender } = render(<Delete entity="user" entityId={1} />);
  await press('delete');
  expect(getByAction(document.body, 'confirm-delete')).toHaveAiContract({ entity: 'user', entityId: 1 });
  rerender(<Delete entity="user" entityId={1} {...change} />);
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

it('keeps the clicks in its dialog from a clickable row', async () => {
  const onRowClick = vi.fn();
  render(
    <Entity entity="user" entityId={1} onClick={onRowClick}>
      <Delete />
    </Entity>,
  );
  await press('delete');
  onRowClick.mockClear();
  await userEvent.click(screen.getByText('It is final.'));
  await press('cancel-delete');
  expect(onRowClick).not.toHaveBeenCalled();
});

it('costs one element each, however many there are', () => {
  const { container } = render(
    Array.from({ length: 1000 }, (_, id) => <Delete key={id} entity="user" entityId={id} />),
  );
  expect(container.children).toHaveLength(1000);
  expect(document.body.querySelectorAll('*')).toHaveLength(1001);
});
