import { ActionError, Entity, Menu, MenuItem, MenuLink, MenuSeparator } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, screen, waitFor } from 'storybook/test';

const wait = () => new Promise((resolve) => setTimeout(resolve, 1200));

const meta = {
  title: 'Overlays/Menu',
  component: Menu,
  subcomponents: { MenuItem, MenuLink, MenuSeparator },
  args: { action: 'open-order-menu', label: 'Actions' },
  render: (args) => (
    <Entity entity="order" entityId={1042}>
      <Menu {...args}>
        <MenuItem action="duplicate-order" label="Duplicate" onAction={wait} />
        <MenuItem action="ship-order" label="Ship" disabled disabledReason="Not paid yet" />
        <MenuLink value="view-invoice" href="#invoice" label="View invoice" />
        <MenuSeparator />
        <MenuItem
          action="delete-order"
          label="Delete"
          variant="danger"
          confirm={{ title: 'Delete order 1042?', confirmLabel: 'Delete' }}
          onAction={wait}
        />
      </Menu>
    </Entity>
  ),
} satisfies Meta<typeof Menu>;

export default meta;
type Story = StoryObj<typeof meta>;

const open: Story['play'] = async ({ canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button'));
  await waitFor(() => expect(screen.getByRole('menu')).toBeVisible());
};

const choose: Story['play'] = async (context) => {
  await open(context);
  await context.userEvent.click(screen.getByRole('menuitem'));
};

/** Each item is an action, and inherits the record around the menu. */
export const Basic: Story = {};

export const Open: Story = { play: open };

/** For a table row. The label stays as the button's name. */
export const IconOnly: Story = { args: { iconOnly: true, size: 'small' } };

export const Disabled: Story = { args: { disabled: true, disabledReason: 'The order is locked.' } };

/** The menu has closed, so its button shows that an item is running. */
export const Loading: Story = {
  render: (args) => (
    <Menu {...args}>
      <MenuItem action="export-order" label="Export" onAction={() => new Promise(() => {})} />
    </Menu>
  ),
  play: choose,
};

/** A failure stays beside the button until the item is tried again. */
export const Failed: Story = {
  name: 'Error',
  render: (args) => (
    <Menu {...args}>
      <MenuItem
        action="export-order"
        label="Export"
        onAction={() => Promise.reject(new ActionError('busy', { message: 'The export queue is full.' }))}
        onError={fn()}
      />
    </Menu>
  ),
  play: async (context) => {
    await choose(context);
    await expect(await context.canvas.findByRole('alert')).toHaveTextContent('queue is full');
  },
};

export const LongTextOnNarrowScreen: Story = {
  render: (args) => (
    <Menu {...args}>
      <MenuItem
        action="resend-confirmation"
        label="Send the order confirmation again to every contact on the account"
      />
      <MenuItem action="copy-reference" label="Copy NW-0000000000000000000000000000000000001042" />
    </Menu>
  ),
  play: open,
  globals: { viewport: { value: 'mobile1' } },
};
