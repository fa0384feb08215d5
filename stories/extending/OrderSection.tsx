import { ActionButton, Section } from '@cortexui/components';
import { Stack } from '@cortexui/primitives';

interface OrderSectionProps {
  orderId: number;
  onShip: () => unknown;
  onCancel: () => unknown;
}

export function OrderSection({ orderId, onShip, onCancel }: OrderSectionProps) {
  return (
    <Section id="fulfilment" title={`Order ${orderId}`} entity="order" entityId={orderId}>
      <Stack direction="horizontal" gap={2}>
        <ActionButton action="ship-order" label="Ship" onAction={onShip} />
        <ActionButton action="cancel-order" label="Cancel order" variant="danger" onAction={onCancel} />
      </Stack>
    </Section>
  );
}
