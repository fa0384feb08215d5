import { ActionButton, Section, Time } from '@cortexui/components';
import { reportFault } from '../data/reportFault.js';
import { useApi } from '../data/useApi.js';
import { Facts } from '../display/Facts.js';
import { useAnnounce } from '../layout/Notice.js';
import type { OrderSummary } from '../server/orderEndpoints.js';

/** The first attempt fails on the server. The button shows why and stays usable, with no code here to do so. */
export function InvoiceSection({ order, onChange }: { order: OrderSummary; onChange: () => Promise<void> }) {
  const api = useApi();
  const announce = useAnnounce();
  const sentOn = order.invoiceSentOn;

  return (
    <Section id="invoice" title="Invoice" className="bo-card">
      <Facts
        look="list"
        items={{
          Number: `INV-${order.id}`,
          To: order.email,
          Sent: sentOn ? <Time value={sentOn} label="Invoice sent" /> : 'Not yet',
        }}
      />
      <ActionButton
        action="send-invoice"
        label={sentOn ? 'Send again' : 'Send invoice'}
        variant="secondary"
        actionType="mutate"
        risk="medium"
        idempotent={false}
        sideEffects={['Emails the invoice to the customer']}
        onError={reportFault}
        onAction={async ({ respond }) => {
          const { email, invoiceSentOn } = await api.sendInvoice(order.id);
          await onChange();
          announce(`The invoice was sent to ${email}.`);
          respond({ sentTo: email, sentOn: invoiceSentOn });
        }}
      />
    </Section>
  );
}
