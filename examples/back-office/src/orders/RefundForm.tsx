import { ActionButton, Form, FormField, NumberInput, Select } from '@cortexui/components';
import { z } from 'zod';
import { reportFault } from '../data/reportFault.js';
import { useApi } from '../data/useApi.js';
import type { OrderSummary } from '../server/orderEndpoints.js';

const schema = z.object({ amount: z.number(), reason: z.string() });

const REASONS = [
  { value: 'damaged', label: 'Damaged in transit' },
  { value: 'late', label: 'Late delivery' },
  { value: 'wrong-item', label: 'Wrong item' },
];

interface RefundFormProps {
  order: OrderSummary;
  onRefund: () => Promise<void>;
  onCancel: () => void;
}

/** Its risk is high, so an agent can fill it but only a person can let it through. */
export function RefundForm({ order, onRefund, onCancel }: RefundFormProps) {
  const api = useApi();
  const most = order.refundableCents / 100;

  return (
    <Form
      id="refund"
      description="Pays money back to the customer's card. It cannot be undone."
      schema={schema}
      onError={reportFault}
      onAction={async ({ amount, reason }, { respond }) => {
        const { status, refundableCents } = await api.refundOrder(order.id, {
          cents: Math.round(amount * 100),
          reason,
        });
        respond({ refunded: amount, remaining: refundableCents / 100, currency: 'EUR', status });
        await onRefund();
      }}
    >
      <p className="bo-muted">The money goes back to the customer’s card. This cannot be undone.</p>
      <FormField name="amount" label="Amount in euros" fieldFormat="currency" required>
        <NumberInput currency="EUR" min={0.01} max={most} defaultValue={most} />
      </FormField>
      <FormField name="reason" label="Reason" required>
        <Select options={REASONS} placeholder="Choose a reason" />
      </FormField>
      <div className="bo-buttons">
        <ActionButton
          action="cancel-refund"
          label="Cancel"
          variant="secondary"
          actionType="read"
          onAction={onCancel}
        />
        <ActionButton
          type="submit"
          action="refund-order"
          label="Refund"
          variant="danger"
          actionType="mutate"
          risk="high"
          confirmationRequired
          idempotent={false}
          sideEffects={['Moves money to the customer’s card']}
        />
      </div>
    </Form>
  );
}
