import { ActionButton, DescriptionList, Modal, Section } from '@cortexui/components';
import { useState } from 'react';
import { Money } from '../display/Money.js';
import { announce } from '../layout/announce.js';
import type { OrderSummary } from '../server/orderEndpoints.js';
import { RefundForm } from './RefundForm.js';

export function PaymentSection({ order, onChange }: { order: OrderSummary; onChange: () => Promise<void> }) {
  const [isRefunding, setRefunding] = useState(false);
  const close = () => setRefunding(false);

  async function finishRefund() {
    await onChange();
    close();
    announce(`The refund is on its way to ${order.customerName}.`);
  }

  return (
    <Section id="payment" title="Payment" className="bo-card">
      <DescriptionList
        className="bo-ledger"
        items={[
          { label: 'Method', value: order.payment === 'card' ? 'Card' : 'Invoice' },
          { label: 'Total', value: <Money cents={order.totalCents} /> },
          { label: 'Refunded', value: <Money cents={order.refundedCents} /> },
        ]}
      />
      <ActionButton
        action="start-refund"
        label="Refund…"
        description="Opens the refund form."
        variant="secondary"
        actionType="read"
        disabled={order.refundableCents === 0}
        disabledReason={order.status === 'due' ? 'Nothing has been paid yet.' : 'It is refunded in full.'}
        onAction={() => setRefunding(true)}
      />
      <Modal
        id="refund-dialog"
        title={`Refund order ${order.id}`}
        size="small"
        open={isRefunding}
        onClose={close}
      >
        <RefundForm order={order} onRefund={finishRefund} onCancel={close} />
      </Modal>
    </Section>
  );
}
