import { NavLink } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentProps } from 'react';

const meta = {
  title: 'Navigation/NavLink',
  component: NavLink,
  args: { value: 'all-orders', href: '#orders', children: 'See all orders' },
} satisfies Meta<typeof NavLink>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const Disabled: Story = { args: { disabled: true, disabledReason: 'There are no orders yet.' } };

function RouterLink({ to, children, ...props }: ComponentProps<'a'> & { to: string }) {
  return (
    <a href={`#${to}`} {...props}>
      {children}
    </a>
  );
}

/** `as` takes a router's link, and its props with it. */
export const WithARouter: Story = {
  render: () => (
    <NavLink as={RouterLink} to="/customers/42">
      Alder Logistics
    </NavLink>
  ),
};
