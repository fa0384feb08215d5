import { Price } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Display/Price',
  component: Price,
  args: { value: 1234.5, currency: 'EUR' },
} satisfies Meta<typeof Price>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Agents read `1234.5 EUR`, whatever the locale. */
export const Default: Story = {};

export const OtherLocale: Story = { args: { locale: 'de-DE' } };

export const Credit: Story = {
  args: { value: '-80.00', currency: 'USD', format: { currencySign: 'accounting' } },
};

export const Empty: Story = { args: { value: null } };
