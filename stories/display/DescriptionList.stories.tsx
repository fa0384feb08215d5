import { Badge, DescriptionList, Price, Time } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Display/DescriptionList',
  component: DescriptionList,
  args: {
    items: [
      { label: 'Customer', value: 'Northwind Traders' },
      { label: 'Country', value: 'NO', content: 'Norway' },
      { label: 'Status', value: <Badge variant="success">Paid</Badge> },
      { label: 'Placed', value: <Time value="2026-03-04" /> },
      { label: 'Total', value: <Price value={1234.5} currency="EUR" /> },
      { label: 'Reference', value: null },
    ],
  },
} satisfies Meta<typeof DescriptionList>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Rows: Story = {};

export const Columns: Story = { args: { layout: 'columns' } };
