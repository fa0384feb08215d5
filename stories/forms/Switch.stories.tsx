import { FormField, Switch } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Forms/Switch',
  component: Switch,
  args: { name: 'reminders', label: 'Send payment reminders' },
} satisfies Meta<typeof Switch>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Off: Story = {};

export const On: Story = { args: { defaultChecked: true } };

export const Invalid: Story = { args: { error: 'Add a billing email first.' } };

export const Disabled: Story = { args: { disabled: true, defaultChecked: true } };

/** A switch that takes effect at once can carry a guard: an agent then needs a person to change it. */
export const Guarded: Story = {
  render: () => (
    <FormField
      name="live"
      label="Live payments"
      hint="Cards are charged for real from the moment that you turn this on."
      risk="high"
      style={{ maxWidth: 260 }}
    >
      <Switch />
    </FormField>
  ),
};
