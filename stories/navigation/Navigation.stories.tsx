import { Navigation, NavLink } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const items = [
  { value: 'customers', label: 'Customers', href: '#customers' },
  { value: 'orders', label: 'Orders', href: '#orders' },
  { value: 'reports', label: 'Reports', href: '#reports' },
];

const meta = {
  title: 'Navigation/Navigation',
  component: Navigation,
  args: { id: 'main', label: 'Main', items, defaultValue: 'customers' },
} satisfies Meta<typeof Navigation>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Agents follow a link with `trigger('main-orders')`. */
export const Bar: Story = {};

export const Sidebar: Story = { args: { orientation: 'vertical', style: { width: 220 } } };

export const Disabled: Story = {
  args: {
    items: [
      ...items,
      {
        value: 'settings',
        label: 'Settings',
        href: '#settings',
        disabled: true,
        disabledReason: 'For admins only.',
      },
    ],
  },
};

/** Children take the navigation's id, `value` and `linkAs`. */
export const OwnLinks: Story = {
  render: () => (
    <Navigation id="help" label="Help" value="guides">
      <NavLink value="guides" href="#guides">
        Guides
      </NavLink>
      <NavLink value="status" href="#status" style={{ marginInlineStart: 'auto' }}>
        Service status
      </NavLink>
    </Navigation>
  ),
};

export const NarrowWithLongText: Story = {
  args: {
    style: { maxWidth: 343 },
    items: [...items, { value: 'returns', label: 'Returns, refunds and warranty claims', href: '#returns' }],
  },
};
