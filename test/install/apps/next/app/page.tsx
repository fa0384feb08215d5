import {
  ActionButton,
  AgentMeta,
  AgentNote,
  Badge,
  DataTable,
  DescriptionList,
  Entity,
  JsonLd,
  Pagination,
  Popover,
  Price,
  Progress,
  Screen,
  Section,
  StatusBanner,
  Time,
  Toaster,
  Tooltip,
} from '@cortexui/components';
import { AddressForm } from './AddressForm';
import { Overlays } from './Overlays';
import { Tables } from './Tables';
import { Wayfinding } from './Wayfinding';

export default function Page() {
  return (
    <Screen id="order" title="Order 42">
      <AgentMeta contentPolicy="summaries-allowed" />
      <JsonLd data={{ '@context': 'https://schema.org', '@type': 'Order', orderNumber: '42' }} />
      <AgentNote>Refunds take three days.</AgentNote>
      <StatusBanner id="shipping" variant="info" title="Shipped">
        The parcel has left the warehouse.
      </StatusBanner>
      <Wayfinding />
      <Section id="summary" title="Summary" entity="order" entityId={42}>
        <Price value={1234.5} currency="EUR" />
        <Time value={new Date('2026-03-04T23:30:00Z')} />
        <DescriptionList items={[{ label: 'Status', value: <Badge value="due">Payment due</Badge> }]} />
        <Progress label="Packing" value={3} max={8} />
        <Tooltip text="Pays the customer back.">
          <ActionButton action="refund-order" label="Refund" />
        </Tooltip>
        <Entity entity="customer" entityId={7}>
          <ActionButton action="email-customer" label="Email" />
        </Entity>
        <Popover action="open-sharing" label="Share">
          <ActionButton action="copy-link" label="Copy the link" />
        </Popover>
        <Overlays />
        <AddressForm />
      </Section>
      <DataTable
        id="parcels"
        entity="parcel"
        label="Parcels"
        rows={[
          { id: 1, carrier: 'Post', weight: 1200.5 },
          { id: 2, carrier: 'Courier', weight: 80 },
        ]}
        columns={[
          { key: 'carrier', header: 'Carrier', sortable: true },
          { key: 'weight', header: 'Weight' },
        ]}
        selectable
        pageSize={1}
      />
      <Pagination id="orders" totalPages={3} />
      <Tables />
      <Toaster />
    </Screen>
  );
}
