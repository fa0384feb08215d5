import { ActionButton, Entity, Menu, MenuItem, Section, toast, Toaster } from '@cortexui/components';
import { CommandPalette } from '@cortexui/components/command-palette';
import type { Meta, StoryObj } from '@storybook/react-vite';

const done = (message: string) => () => toast.success(message);

const meta = {
  title: 'Overlays/CommandPalette',
  component: CommandPalette,
  render: (args) => (
    <Section
      id="customers"
      title="Customers"
      style={{ maxWidth: 480 }}
      actions={<ActionButton action="export-customers" label="Export" onAction={done('Exported.')} />}
    >
      <p>Click here, then press Ctrl+K or Cmd+K.</p>
      {['Alder Bakery', 'Harbour Café'].map((name, id) => (
        <Entity
          key={id}
          entity="customer"
          entityId={id}
          title={name}
          actions={
            <Menu action="open-menu" label="More actions" iconOnly>
              <MenuItem action="remind" label="Send a reminder" onAction={done(`${name} was reminded.`)} />
              <MenuItem
                action="delete"
                label="Delete"
                variant="danger"
                onAction={done(`${name} was deleted.`)}
              />
            </Menu>
          }
        />
      ))}
      <CommandPalette {...args} />
      <Toaster />
    </Section>
  ),
} satisfies Meta<typeof CommandPalette>;

export default meta;

/** It was given no list. Every command comes from the page's contract. */
export const Basic: StoryObj<typeof meta> = {
  play: ({ userEvent }) => userEvent.keyboard('{Control>}k{/Control}'),
};
