import { Checkbox, FormField } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Forms/Checkbox',
  component: Checkbox,
  args: { name: 'copy', label: 'Send me a copy' },
} satisfies Meta<typeof Checkbox>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Unchecked: Story = {};

export const Checked: Story = { args: { defaultChecked: true } };

export const Invalid: Story = {
  args: { name: 'terms', label: 'I accept the terms of sale', error: 'Accept the terms to continue.' },
};

export const Disabled: Story = { args: { disabled: true, defaultChecked: true } };

export const WithHint: Story = {
  render: () => (
    <FormField name="copy" label="Send me a copy" hint="It goes to the address that you sign in with.">
      <Checkbox />
    </FormField>
  ),
};

/** Boxes with a `value` and a `label` inside one `FormField` are one field, whose value is an array. */
export const Group: Story = {
  render: () => (
    <FormField name="channels" label="Contact by" required>
      <Checkbox value="email" label="Email" defaultChecked />
      <Checkbox value="phone" label="Phone" />
      <Checkbox value="post" label="Post" />
    </FormField>
  ),
};

export const LongTextNarrow: Story = {
  args: { label: 'Send a copy of every invoice and credit note to the account manager' },
  render: (args) => (
    <div style={{ maxWidth: 220 }}>
      <Checkbox {...args} />
    </div>
  ),
};
