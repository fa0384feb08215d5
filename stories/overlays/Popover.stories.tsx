import { ActionButton, Checkbox, FormField, Popover } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Overlays/Popover',
  component: Popover,
  args: {
    action: 'open-export',
    label: 'Export…',
    children: ({ close }) => (
      <>
        <FormField name="include" label="Include">
          <Checkbox value="addresses" label="Addresses" defaultChecked />
          <Checkbox value="notes" label="Notes" />
        </FormField>
        <ActionButton action="export-customers" label="Download" size="small" onAction={close} />
      </>
    ),
  },
} satisfies Meta<typeof Popover>;

export default meta;

/** An agent can trigger `export-customers` while the panel is closed. */
export const Basic: StoryObj<typeof meta> = {
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
};
