import { ActionButton, DescriptionList, Section, Time, Tooltip } from '@cortexui/components';
import { reportFault } from '../data/reportFault.js';
import { useApi } from '../data/useApi.js';
import { announce } from '../layout/announce.js';
import type { OrderSummary } from '../server/orderEndpoints.js';

/** The first attempt fails on the server. The button shows why and stays usable, with no code here to do so. */
export function InvoiceSection({ order, onChange }: { order: OrderSummary; onChange: () => Promise<void> }) {
  const api = useApi();
  const sentOn = order.invoiceSentOn;

  return (
    <Section id="invoice" title="Invoice" className="bo-card">
      <DescriptionList
        className="bo-ledger"
        items={[
          { label: 'Number', value: `INV-${order.id}` },
          { label: 'To', value: order.email },
          { label: 'Sent', value: sentOn ? <Time value={sentOn} label="Invoice sent" /> : 'Not yet' },
        ]}
      />
      <Tooltip text="Emails it to the address above.">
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
      </Tooltip>
    </Section>
  );
}
