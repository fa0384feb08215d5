import { FieldBase, Stack } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/FieldBase',
  component: FieldBase,
  decorators: [unstyled],
} satisfies Meta<typeof FieldBase>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The wrapper takes the name, the type and `required` from the control written inside it. */
export const AroundPlainHtml: Story = {
  name: 'Around Plain HTML',
  render: (args) => (
    <FieldBase className="field" {...args}>
      <label htmlFor="email">Email</label>
      <input id="email" name="email" type="email" required />
    </FieldBase>
  ),
};

export const Invalid: Story = {
  args: { error: 'Enter five digits.' },
  render: (args) => (
    <FieldBase className="field" {...args}>
      <label htmlFor="postcode">Postcode</label>
      <input id="postcode" name="postcode" defaultValue="10" aria-invalid aria-describedby="postcode-error" />
      <span id="postcode-error">{args.error}</span>
    </FieldBase>
  ),
};

function Seats() {
  const [seats, setSeats] = useState(2);
  return (
    <FieldBase name="seats" label="Seats" value={seats} onValueChange={setSeats}>
      <Stack direction="horizontal" gap={3} align="center">
        <button type="button" aria-label="Remove a seat" onClick={() => setSeats(Math.max(0, seats - 1))}>
          −
        </button>
        <output>{seats}</output>
        <button type="button" aria-label="Add a seat" onClick={() => setSeats(seats + 1)}>
          +
        </button>
      </Stack>
    </FieldBase>
  );
}

/** With `value` and `onValueChange`, agents read and fill a control that has no native input. */
export const CustomControl: Story = { render: () => <Seats /> };
