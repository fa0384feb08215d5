import { ActionButton, Screen, Section } from '@cortexui/components';
import { Tables } from './Tables';

export default function Page() {
  return (
    <Screen id="order" title="Order 42">
      <Section id="summary" title="Summary" entity="order" entityId={42}>
        <ActionButton action="refund-order" label="Refund" />
      </Section>
      <Tables />
    </Screen>
  );
}
