import { ActionButton, Modal, Section } from '@cortexui/components';
import { useState } from 'react';
import { Facts } from '../display/Facts.js';
import { Money } from '../display/Money.js';
import { useAnnounce } from '../layout/Notice.js';
import type { OrderSummary } from '../server/orderEndpoints.js';
import { RefundForm } from './RefundForm.js';

export function PaymentSection({ order, onChange }: { order: OrderSummary; onChange: () => Promise<void> }) {
  const announce = useAnnounce();
  const [isRefunding, setRefunding] = useState(false);
  const close = () => setRefunding(false);

  async function finishRefund() {
    await onChange();
    close();
    announce(`The refund is on its way to ${order.customerName}.`);
  }

  return (
    <Section id="payment" title="Payment" className="bo-card">
      <Facts
        look="list"
        items={{
          Method: order.payment === 'card' ? 'Card' : 'Invoice',
          Total: <Money cents={order.totalCents} label="Total" />,
          Refunded: <Money cents={order.refundedCents} label="Refunded" />,
        }}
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
