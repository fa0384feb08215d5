import { ActionError, CodeInput, FormField } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

async function verify(code: string) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (code !== '123456')
    throw new ActionError('wrong-code', { message: 'That is not the code that we sent.' });
}

const meta = {
  title: 'Forms/CodeInput',
  component: CodeInput,
  args: { name: 'code', onComplete: verify },
  render: (args) => (
    <FormField label="Verification code" hint="Type or paste 123456.">
      <CodeInput {...args} />
    </FormField>
  ),
} satisfies Meta<typeof CodeInput>;

export default meta;

export const Basic: StoryObj<typeof meta> = {};
