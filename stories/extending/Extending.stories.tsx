import { Stack } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { unstyled } from '../unstyled.js';
import { ApproveButton } from './ApproveButton.js';
import { ExportButton } from './ExportButton.js';
import { InvoiceTable } from './InvoiceTable.js';
import { MoneyField } from './MoneyField.js';
import { OrderSection } from './OrderSection.js';
import { ReviewButton, type Stage } from './ReviewButton.js';
import { SplitButton } from './SplitButton.js';

const save = () => new Promise((resolve) => setTimeout(resolve, 800));

export default {
  title: 'Extending',
  tags: ['!autodocs'],
  decorators: [unstyled],
} satisfies Meta;

export const DomainButton: StoryObj = { render: () => <ApproveButton requestId="42" onAction={save} /> };

function Review() {
  const [stage, setStage] = useState<Stage>('draft');
  async function review() {
    setStage('in-review');
    await save();
    setStage('approved');
  }
  return (
    <Stack align="start">
      <ReviewButton stage={stage} onAction={review} />
    </Stack>
  );
}

export const WorkflowState: StoryObj = { render: () => <Review /> };

export const Split: StoryObj = {
  name: 'Split Button',
  render: () => <SplitButton onSend={save} onSchedule={save} />,
};

export const Money: StoryObj = {
  name: 'Money Field',
  render: () => <MoneyField name="budget" label="Budget" currency="EUR" required />,
};

function Invoices() {
  const [invoices, setInvoices] = useState([
    { id: 'INV-204', cents: 129_900 },
    { id: 'INV-207', cents: 4550 },
  ]);
  return (
    <InvoiceTable
      invoices={invoices}
      onRemind={(id) => setInvoices(invoices.filter((each) => each.id !== id))}
    />
  );
}

export const RecordTable: StoryObj = { render: () => <Invoices /> };

export const RecordSection: StoryObj = {
  render: () => <OrderSection orderId={1042} onShip={save} onCancel={save} />,
};

export const AnotherLibrary: StoryObj = { render: () => <ExportButton onExport={save} /> };
