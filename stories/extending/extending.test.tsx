import { Section } from '@cortexui/components';
import {
  getAiContract,
  getAllByEntity,
  getByAction,
  getByAiId,
  getByEntity,
  getContractSnapshot,
} from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { ApproveButton } from './ApproveButton.js';
import { ExportButton } from './ExportButton.js';
import { InvoiceTable } from './InvoiceTable.js';
import { MoneyField } from './MoneyField.js';
import { OrderSection } from './OrderSection.js';
import { ReviewButton } from './ReviewButton.js';
import { SplitButton } from './SplitButton.js';

it('a domain button names its record, and passes the other props on', () => {
  render(<ApproveButton requestId="42" disabled />);
  const contract = getAiContract(screen.getByRole('button', { name: 'Approve' }));

  expect(contract['data-ai-role']).toBe('action');
  expect(contract['data-ai-action']).toBe('approve-request-42');
  expect(contract['data-ai-entity']).toBe('request');
  expect(contract['data-ai-entity-id']).toBe('42');
  expect(contract['data-ai-description']).toMatch(/^Approves/);
  expect(contract['data-ai-state']).toBe('disabled');
});

it.each([
  ['draft', 'idle'],
  ['in-review', 'loading'],
  ['approved', 'success'],
  ['rejected', 'error'],
  ['archived', 'disabled'],
])('the workflow stage %s is the state %s', (stage, state) => {
  const { container } = render(<ReviewButton stage={stage} />);
  expect(getByAction(container, 'request-review')).toHaveAiContract({
    state,
    'data-ai-approval-state': stage,
  });
  expect(container).toHaveValidAiContract();
});

it('a split button is a section with two actions', () => {
  const { container } = render(<SplitButton onSend={vi.fn()} onSchedule={vi.fn()} />);
  expect(getContractSnapshot(container)).toMatchInlineSnapshot(`
    "- section id=send-options
      - action id=send-now action=send-now state=idle section=send-options
      - action id=send-later action=send-later state=idle section=send-options"
  `);
});

it('a money field is one field around a plain input', () => {
  const { container } = render(<MoneyField name="budget" label="Budget" currency="EUR" required />);
  expect(getByAiId(container, 'budget')).toHaveAiContract({
    role: 'field',
    fieldType: 'number',
    fieldFormat: 'currency',
    required: true,
    'data-ai-currency': 'EUR',
  });
  expect(getAiContract(screen.getByLabelText('Budget (EUR)'))).toEqual({});
  expect(container).toHaveValidAiContract();
});

it('a table gives each plain button the record of its row', () => {
  const onRemind = vi.fn();
  const invoices = [
    { id: 'A', cents: 100 },
    { id: 'B', cents: 4550 },
  ];
  const { container } = render(<InvoiceTable invoices={invoices} onRemind={onRemind} />);

  expect(getAllByEntity(container, 'invoice')).toEqual(screen.getAllByRole('row'));
  expect(getByEntity(container, 'invoice', 'B').cells[1]).toHaveAiContract({ value: 45.5 });
  getByAction(container, 'send-reminder', { entityId: 'B' }).click();
  expect(onRemind).toHaveBeenCalledWith('B');
  expect(container).toHaveValidAiContract();
});

it('a section declares its record once', () => {
  const { container } = render(<OrderSection orderId={7} onShip={vi.fn()} onCancel={vi.fn()} />);
  for (const action of ['ship-order', 'cancel-order']) {
    expect(getByAction(container, action)).toHaveAiContract({
      entity: 'order',
      entityId: 7,
      section: 'fulfilment',
    });
  }
});

it("another library's button has the record and the life of an action", async () => {
  const { container } = render(
    <Section entity="report" entityId="q3">
      <ExportButton onExport={async () => {}} />
    </Section>,
  );
  const button = getByAction(container, 'export-report');

  act(() => {
    button.click();
  });
  expect(button).toHaveAiContract({ state: 'loading', entity: 'report', entityId: 'q3' });
  await act(async () => {});
  expect(button).toHaveAiContract({ state: 'success', result: 'success' });
});
