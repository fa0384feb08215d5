import { FormField, Input } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Forms/FormField',
  component: FormField,
  args: { name: 'email', label: 'Billing email', children: <Input type="email" />, style: { maxWidth: 360 } },
} satisfies Meta<typeof FormField>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The control inside takes the name, the label and the contract. */
export const Default: Story = {};

export const RequiredWithHint: Story = { args: { required: true, hint: 'Invoices go to this address.' } };

export const Invalid: Story = {
  args: { hint: 'Invoices go to this address.', error: 'Another customer has this address.' },
};

export const Disabled: Story = { args: { disabled: true, hint: 'Managed by your identity provider.' } };

/** Agents can fill a sensitive field, and never read it. */
export const Sensitive: Story = {
  args: { name: 'iban', label: 'IBAN', sensitive: true, children: <Input /> },
};

/** A control that is not ours is wired once it has mounted. */
export const PlainControl: Story = { args: { children: <input type="email" /> } };

export const LongTextNarrow: Story = {
  args: {
    label: 'The address to which invoices, credit notes and payment reminders are sent',
    error: 'accounts-payable.northern-europe@subsidiary.acme.example does not accept mail.',
    required: true,
    style: { maxWidth: 220 },
  },
};
