import { ActionButton, Entity, Section } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = { title: 'Structure/Entity', component: Entity } satisfies Meta<typeof Entity>;

export default meta;
type Story = StoryObj<typeof meta>;

const servers = [
  { id: 'eu-1', region: 'Frankfurt' },
  { id: 'us-2', region: 'Oregon' },
];

/** The two buttons share one action name, and each has its own id: `restart-server-eu-1`. */
export const InAList: Story = {
  name: 'In a List',
  render: (args) => (
    <Section id="servers" title="Servers" entity="server">
      {servers.map(({ id, region }) => (
        <Entity key={id} entityId={id} title={region} {...args}>
          <ActionButton action="restart-server" label="Restart" variant="secondary" size="small" />
        </Entity>
      ))}
    </Section>
  ),
};
