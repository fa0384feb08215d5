import { ActionButton, Combobox, Form, FormField, Input } from '@cortexui/components';
import { useMemo } from 'react';
import type { Customer } from '../server/records.js';

interface CustomerStepProps {
  customers: Customer[];
  customerId: string;
  onCustomerChange: (id: string) => void;
  onReferenceChange: (reference: string) => void;
  onDone: () => void;
}

export function CustomerStep({
  customers,
  customerId,
  onCustomerChange,
  onReferenceChange,
  onDone,
}: CustomerStepProps) {
  const options = useMemo(
    () =>
      customers
        .filter(({ status }) => status === 'active')
        .map(({ id, name }) => ({ value: String(id), label: name }))
        .sort((a, b) => a.label.localeCompare(b.label)),
    [customers],
  );

  return (
    <Form id="customer-step" description="Step 1 of a new order: who it is for." onAction={onDone}>
      <FormField
        name="customer"
        entity="customer"
        label="Customer"
        hint="Customers on hold cannot order."
        required
      >
        <Combobox
          options={options}
          placeholder="Type a name"
          value={customerId}
          onValueChange={onCustomerChange}
        />
      </FormField>
      <FormField name="reference" label="Reference" hint="Their purchase order number, if they gave one.">
        <Input maxLength={20} autoComplete="off" onValueChange={onReferenceChange} />
      </FormField>
      <div className="bo-buttons">
        <ActionButton type="submit" action="choose-customer" label="Continue" actionType="navigate" />
      </div>
    </Form>
  );
}
