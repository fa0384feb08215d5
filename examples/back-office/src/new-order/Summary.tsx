import { DescriptionList, Section } from '@cortexui/components';
import { Money } from '../display/Money.js';
import type { Customer, OrderLine } from '../server/records.js';
import { lineCents, sum } from '../server/totals.js';

export function Summary({ customer, lines }: { customer: Customer | undefined; lines: OrderLine[] }) {
  return (
    <Section id="summary" title="Summary" className="bo-card bo-summary">
      <DescriptionList
        className="bo-ledger"
        items={[
          { label: 'Customer', value: customer?.name },
          ...lines.map((line) => ({
            label: `${line.name} × ${line.quantity}`,
            value: <Money cents={lineCents(line)} />,
          })),
          { label: 'Total', value: <Money cents={sum(lines.map(lineCents))} /> },
        ]}
      />
    </Section>
  );
}
