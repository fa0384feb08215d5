import { Pagination } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta: Meta<typeof Pagination> = { title: 'Data/Pagination', component: Pagination };

export default meta;
type Story = StoryObj<typeof Pagination>;

export const FirstPage: Story = { args: { id: 'orders', totalRows: 1000, pageSize: 25 } };

export const InTheMiddle: Story = { args: { id: 'orders', totalRows: 1000, pageSize: 25, defaultPage: 17 } };

/** An address with `{page}` in it needs no function, so a Server Component can pass it. */
export const Links: Story = { args: { id: 'orders', totalPages: 5, defaultPage: 2, href: '#page-{page}' } };

export const Empty: Story = { args: { id: 'orders', totalRows: 0, pageSize: 25 } };

export const Disabled: Story = { args: { id: 'orders', totalPages: 5, state: 'disabled' } };

export const Narrow: Story = {
  args: { id: 'orders', totalRows: 250_000, pageSize: 25, defaultPage: 5000, style: { maxWidth: 343 } },
};
