import { ActionButton, Form, FormField, Input, Select, Switch, Textarea, toast } from '@cortexui/components';
import { z } from 'zod';
import { reportFault } from '../data/reportFault.js';
import { useApi } from '../data/useApi.js';
import { announce } from '../layout/announce.js';
import type { Customer } from '../server/records.js';
import { PLAN_OPTIONS } from './plans.js';

const schema = z.object({
  name: z.string().trim().min(1, 'Enter a name.'),
  email: z.email('Enter an address such as name@example.com.'),
  city: z.string().trim().min(1, 'Enter a city.'),
  plan: z.enum(['standard', 'preferred', 'partner']),
  notes: z.string(),
  newsletter: z.boolean(),
});

export function ProfileForm({ customer, onSave }: { customer: Customer; onSave: () => Promise<void> }) {
  const api = useApi();

  return (
    <Form
      id="profile"
      className="bo-card"
      description="Changes the customer's profile."
      schema={schema}
      onError={reportFault}
      onAction={async (profile, { respond }) => {
        toast.dismiss();
        respond(await api.saveCustomer(customer.id, profile));
        await onSave();
        announce('The profile was saved.');
      }}
    >
      <div className="bo-field-grid">
        <FormField name="name" label="Name" required>
          <Input defaultValue={customer.name} maxLength={80} autoComplete="off" />
        </FormField>
        <FormField name="email" label="Email" required>
          <Input type="email" defaultValue={customer.email} autoComplete="off" />
        </FormField>
        <FormField name="city" label="City" required>
          <Input defaultValue={customer.city} maxLength={80} autoComplete="off" />
        </FormField>
        <FormField name="plan" label="Plan">
          <Select options={PLAN_OPTIONS} defaultValue={customer.plan} />
        </FormField>
      </div>
      <FormField name="notes" label="Notes" hint="The customer never sees these.">
        <Textarea defaultValue={customer.notes} maxLength={2000} />
      </FormField>
      <Switch name="newsletter" label="Send the monthly newsletter" defaultChecked={customer.newsletter} />
      <ActionButton
        type="submit"
        action="save-customer"
        label="Save changes"
        actionType="mutate"
        risk="low"
        idempotent
      />
    </Form>
  );
}
