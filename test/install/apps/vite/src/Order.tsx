import { ActionButton, Section } from '@cortexui/components';
import { ButtonBase } from '@cortexui/primitives';

export function Order() {
  return (
    <Section id="order" title="Order 42" entity="order" entityId={42}>
      <ActionButton
        action="refund-order"
        label="Refund"
        onAction={async ({ respond }) => respond({ refunded: true })}
      />
      {/* This inherits only if both entry points share one copy of the context. */}
      <ButtonBase action="archive-order">Archive</ButtonBase>
    </Section>
  );
}

// @ts-expect-error The shipped types are real ones: a wrong state does not compile.
export const wrong = <ActionButton action="save" state="busy" />;
