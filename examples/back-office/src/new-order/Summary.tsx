import { Section } from '@cortexui/components';
import { Facts } from '../display/Facts.js';
import { Money } from '../display/Money.js';
import type { Customer, OrderLine } from '../server/records.js';
import { lineCents, sum } from '../server/totals.js';

export function Summary({ customer, lines }: { customer: Customer | undefined; lines: OrderLine[] }) {
  const amounts = lines.map((line) => {
    const label = `${line.name} × ${line.quantity}`;
    return [label, <Money key={line.sku} cents={lineCents(line)} label={label} />] as const;
  });
  return (
    <Section id="summary" title="Summary" className="bo-card bo-summary">
      <Facts
        look="list"
        items={{
          Customer: customer?.name ?? '',
          ...Object.fromEntries(amounts),
          Total: <Money cents={sum(lines.map(lineCents))} label="Total" />,
        }}
      />
    </Section>
  );
}
