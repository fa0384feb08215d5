import { ActionButton, Form, FormField, Input, RadioGroup, type ActionContext } from '@cortexui/components';
import { useState } from 'react';
import { z } from 'zod';
import { reportFault } from '../data/reportFault.js';
import type { Payment } from '../server/orderEndpoints.js';

const schema = z.discriminatedUnion('method', [
  z.object({ method: z.literal('invoice') }),
  z.object({
    method: z.literal('card'),
    cardNumber: z
      .string()
      .overwrite((text) => text.replace(/[ -]/g, ''))
      .regex(/^\d{16}$/, 'Enter the 16 digits on the card.'),
    expiry: z.string().regex(/^(0[1-9]|1[0-2])\/\d\d$/, 'Enter the month and year as MM/YY.'),
  }),
]);

const METHODS = [
  { value: 'card', label: 'Card' },
  { value: 'invoice', label: 'Invoice, due in 30 days' },
];

interface PaymentStepProps {
  onBack: () => void;
  onPay: (payment: Payment, context: ActionContext) => Promise<void>;
}

export function PaymentStep({ onBack, onPay }: PaymentStepProps) {
  const [method, setMethod] = useState('card');
  return (
    <Form
      id="payment-step"
      description="Step 3 of a new order: takes payment and places it."
      schema={schema}
      onAction={onPay}
      onError={reportFault}
    >
      <FormField name="method" label="Pay by" required>
        <RadioGroup options={METHODS} orientation="horizontal" value={method} onValueChange={setMethod} />
      </FormField>
      {method === 'card' && (
        <div className="bo-field-grid">
          {/* Agents can fill a sensitive field, and never read it back. */}
          <FormField
            name="cardNumber"
            label="Card number"
            hint="Any 16 digits. Ending in 0002 fails."
            required
            sensitive
          >
            <Input inputMode="numeric" autoComplete="off" dir="ltr" />
          </FormField>
          <FormField name="expiry" label="Expiry" hint="MM/YY" required sensitive>
            <Input autoComplete="off" dir="ltr" />
          </FormField>
        </div>
      )}
      <div className="bo-buttons">
        <ActionButton
          action="back-to-items"
          label="Back"
          variant="secondary"
          actionType="navigate"
          onAction={onBack}
        />
        <ActionButton
          type="submit"
          action="place-order"
          label="Place order"
          actionType="create"
          risk="medium"
          idempotent={false}
          sideEffects={['Charges the card, or bills the customer']}
        />
      </div>
    </Form>
  );
}
