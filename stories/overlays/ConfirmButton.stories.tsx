import { ActionError, ConfirmButton, Form, FormField, Input } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen, waitFor } from 'storybook/test';

const wait = () => new Promise((resolve) => setTimeout(resolve, 800));

const meta = {
  title: 'Overlays/ConfirmButton',
  component: ConfirmButton,
  args: {
    action: 'delete-customer',
    label: 'Delete customer',
    variant: 'danger',
    confirm: { title: 'Delete this customer?', message: 'Their orders are kept.', confirmLabel: 'Delete' },
    onAction: wait,
  },
} satisfies Meta<typeof ConfirmButton>;

export default meta;
type Story = StoryObj<typeof meta>;

/** A person who clicks gets this question. For an agent, the guard asks in its place. */
export const Basic: Story = {};

export const Asking: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'));
    await waitFor(() => expect(screen.getByRole('alertdialog')).toBeVisible());
  },
};

export const Loading: Story = { args: { state: 'loading' } };

export const Disabled: Story = { args: { disabled: true, disabledReason: 'Only an owner can delete.' } };

export const Failed: Story = {
  name: 'Error',
  args: {
    onError: fn(),
    onAction: () => Promise.reject(new ActionError('has-debt', { message: 'They have unpaid invoices.' })),
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'));
    await userEvent.click(screen.getByRole('button', { name: 'Delete' }));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('unpaid invoices');
  },
};

/** The question comes once the form's constraints hold, and before it is sent. */
export const SubmitsAForm: Story = {
  render: () => (
    <Form id="refund" onAction={wait}>
      <FormField name="amount" label="Amount" required>
        <Input type="number" min={1} />
      </FormField>
      <ConfirmButton
        type="submit"
        action="refund-order"
        label="Refund"
        confirm={{ title: 'Refund this amount?', confirmLabel: 'Refund' }}
      />
    </Form>
  ),
};
