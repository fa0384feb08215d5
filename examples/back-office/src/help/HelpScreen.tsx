import { Section } from '@cortexui/components';
import { Page } from '../layout/Page.js';

export function HelpScreen() {
  return (
    <Page id="help" title="Help">
      <Section id="refunds" title="Refunds" className="bo-card bo-prose">
        <p>
          Only an order that was paid by card can be refunded. The money takes three working days to arrive.
        </p>
        <p>
          <strong>Late delivery:</strong> refund 15% of the order’s total.
        </p>
        <p>
          <strong>Damaged or wrong items:</strong> refund the price of those items only. The customer keeps
          them.
        </p>
      </Section>
      <Section id="deliveries" title="Deliveries" className="bo-card bo-prose">
        <p>An order placed before 14:00 is packed on the same day, and leaves with the next van.</p>
        <p>
          The van goes to Amsterdam, Antwerp and Ghent every working day, and to Berlin, Hamburg and Vienna on
          Mondays and Thursdays. Lisbon and Porto are served on Tuesdays and Fridays, and all other cities on
          Wednesdays.
        </p>
      </Section>
      <Section id="accounts" title="Accounts" className="bo-card bo-prose">
        <p>A customer on hold cannot order, and keeps their profile and their past orders.</p>
        <p>A customer who has ever ordered cannot be deleted, since we must keep their invoices.</p>
      </Section>
    </Page>
  );
}
