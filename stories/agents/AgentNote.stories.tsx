import { AgentNote, CortexProvider, Section } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';

const meta = { title: 'Agents/AgentNote', component: AgentNote } satisfies Meta<typeof AgentNote>;

export default meta;

/** People see the section alone. The note is in the snapshot. */
export const InASection: StoryObj<typeof meta> = {
  args: { children: 'A refund cannot exceed what was paid.' },
  render: (args) => (
    <CortexProvider>
      <Section id="refunds" title="Refunds">
        <p>No refunds yet.</p>
        <AgentNote {...args} />
      </Section>
    </CortexProvider>
  ),
  play: async ({ args }) => {
    await expect(window.__CORTEX_UI__.snapshot().notes).toEqual([args.children]);
  },
};
