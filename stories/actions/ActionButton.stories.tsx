import { ActionButton, ActionError } from '@cortexui/components';
import { Stack } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';

const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

const meta = {
  title: 'Actions/ActionButton',
  component: ActionButton,
  args: { action: 'save-profile', label: 'Save profile' },
} satisfies Meta<typeof ActionButton>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Return a promise from `onAction`, and the state follows it: `loading`, `success`, and `idle` again. */
export const Idle: Story = { args: { onAction: () => wait(800) } };

/** It keeps its size, its name and its focus, and ignores further clicks. */
export const Loading: Story = { args: { state: 'loading' } };

export const Success: Story = { args: { state: 'success', result: 'success' } };

export const Failed: Story = { name: 'Error', args: { state: 'error', result: 'error:The server is busy.' } };

/** The reason is shown, describes the button, and reaches agents. */
export const Disabled: Story = {
  args: { disabled: true, disabledReason: 'Verify your email address first.' },
};

export const Selected: Story = {
  args: {
    action: 'watch-order',
    label: 'Watching',
    variant: 'secondary',
    state: 'selected',
    'aria-pressed': true,
  },
};

export const Expanded: Story = {
  args: {
    action: 'toggle-filters',
    label: 'Filters',
    variant: 'secondary',
    state: 'expanded',
    'aria-expanded': true,
  },
};

/** `danger` implies `risk="high"`, so an agent needs a person's yes. */
export const Variants: Story = {
  render: () => (
    <Stack direction="horizontal" gap={2} wrap>
      <ActionButton action="save-order" label="Save" />
      <ActionButton action="export-order" label="Export" variant="secondary" />
      <ActionButton action="delete-order" label="Delete" variant="danger" />
    </Stack>
  ),
};

export const Sizes: Story = {
  render: () => (
    <Stack direction="horizontal" gap={2} align="center" wrap>
      <ActionButton action="save-row" label="Small" size="small" />
      <ActionButton action="save-section" label="Medium" />
      <ActionButton action="save-page" label="Large" size="large" />
    </Stack>
  ),
};

/** What `onAction` throws is shown, announced, published as the result, and handed to `onError`. */
export const ThrownError: Story = {
  args: {
    action: 'charge-card',
    label: 'Charge card',
    onError: fn(),
    onAction: async () => {
      await wait(300);
      throw new ActionError('card-declined', { message: 'The card was declined.' });
    },
  },
  play: async ({ canvas, userEvent, args }) => {
    const button = canvas.getByRole('button');
    await userEvent.click(button);
    await waitFor(() => expect(button).toHaveAttribute('data-ai-result', 'error:The card was declined.'));
    await expect(canvas.getByRole('alert')).toHaveTextContent('The card was declined.');
    await expect(args.onError).toHaveBeenCalledOnce();
  },
};

/** An action can say what it does and what guards it. Open the Contract panel to see the attributes. */
export const Guarded: Story = {
  args: {
    action: 'refund-order',
    label: 'Refund order',
    variant: 'danger',
    entity: 'order',
    entityId: 1042,
    actionType: 'mutate',
    sideEffects: ['Returns the payment', 'Emails the customer'],
    requiredRoles: ['finance'],
    rateLimit: '5/minute',
  },
};
