// src/OrderScreen.tsx
import { ActionButton, ActionError, Form, FormField, Input, Screen, Section } from '@cortexui/components';

/** Stands in for a request to your server. */
const request = () => new Promise((resolve) => setTimeout(resolve, 300));

async function saveAddress({ city }: Record<string, unknown>) {
  await request();
  if (city === 'Atlantis')
    throw new ActionError('no-delivery', { fields: { city: 'We do not ship there.' } });
}

export function OrderScreen({ id }: { id: number }) {
  return (
    <Screen id="order" title={`Order ${id}`} entity="order" entityId={id}>
      <Section id="delivery" title="Delivery">
        <Form id="address" onAction={saveAddress}>
          <FormField name="city" label="City" required>
            <Input />
          </FormField>
          <ActionButton type="submit" action="save-address" label="Save" />
        </Form>
      </Section>
      <Section id="payment" title="Payment">
        <ActionButton action="refund-order" label="Refund" variant="danger" onAction={request} />
      </Section>
    </Screen>
  );
}
