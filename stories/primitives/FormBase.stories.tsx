import { ButtonBase, FormBase, InputBase, Stack } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/FormBase',
  component: FormBase,
  decorators: [unstyled],
  args: { id: 'invite' },
} satisfies Meta<typeof FormBase>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The submit button is loading until a React form action settles. */
export const WithAReactAction: Story = {
  name: 'With a React Action',
  render: (args) => (
    <FormBase {...args} action={() => new Promise<void>((resolve) => setTimeout(resolve, 800))}>
      <Stack direction="horizontal" gap={2} align="end">
        <label className="field" htmlFor="invite-email">
          Email
          <InputBase id="invite-email" name="email" type="email" required />
        </label>
        <ButtonBase type="submit" action="send-invite">
          Invite
        </ButtonBase>
      </Stack>
    </FormBase>
  ),
};
