import { AgentMeta } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';

const meta = { title: 'Agents/AgentMeta', component: AgentMeta } satisfies Meta<typeof AgentMeta>;

export default meta;

/** It shows nothing: its tags go into the document's `head`. */
export const Policy: StoryObj<typeof meta> = {
  args: { contentPolicy: 'summaries-allowed', attribution: 'required', llmsTxt: '/llms.txt' },
  play: async () => {
    const policy = document.head.querySelector('meta[name="mx:content-policy"]');
    await expect(policy).toHaveAttribute('content', 'summaries-allowed');
  },
};
