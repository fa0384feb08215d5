import { ActionButton, Tooltip } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Overlays/Tooltip',
  component: Tooltip,
  args: {
    text: 'Sends the invoice to the billing address again.',
    children: <ActionButton action="resend-invoice" label="Resend" variant="secondary" />,
  },
  argTypes: { children: { control: false } },
  parameters: { layout: 'centered' },
} satisfies Meta<typeof Tooltip>;

export default meta;

export const Basic: StoryObj<typeof meta> = {};
