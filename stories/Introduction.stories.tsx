import { ActionButton, Section } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const approveOrder = () => new Promise((resolve) => setTimeout(resolve, 800));

export default { title: 'Introduction', tags: ['!autodocs'] } satisfies Meta;

export const FirstAction: StoryObj = {
  render: () => (
    <Section id="review" title="Order 1042" entity="order" entityId={1042}>
      <ActionButton action="approve-order" label="Approve" onAction={approveOrder} />
    </Section>
  ),
};

/** The Contract panel reports the misspelled attribute, and says what to write instead. */
export const Findings: StoryObj = {
  render: () => <ActionButton action="close-account" label="Close account" data-ai-rsik="high" />,
};
