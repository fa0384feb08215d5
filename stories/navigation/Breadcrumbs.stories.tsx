import { Breadcrumbs } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Navigation/Breadcrumbs',
  component: Breadcrumbs,
  args: {
    items: [
      { label: 'Customers', href: '#customers' },
      { label: 'Alder Logistics', href: '#customers/42' },
      { label: 'Order 1001' },
    ],
  },
} satisfies Meta<typeof Breadcrumbs>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const NarrowWithLongText: Story = {
  args: {
    style: { maxWidth: 343 },
    items: [
      { label: 'Customers', href: '#customers' },
      {
        label: 'The Northern Harbour and Inland Waterways Freight Forwarding Cooperative',
        href: '#customers/7',
      },
      { label: 'Order 1001' },
    ],
  },
};
