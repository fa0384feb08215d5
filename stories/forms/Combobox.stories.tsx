import { Combobox, FormField } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';

const options = [
  { value: 'ams', label: 'Amsterdam' },
  { value: 'lis', label: 'Lisbon' },
  { value: 'osl', label: 'Oslo', disabled: true },
  { value: 'zrh', label: 'Zürich' },
];

const meta = {
  title: 'Forms/Combobox',
  component: Combobox,
  args: { name: 'warehouse', options, placeholder: 'Search warehouses' },
  render: (args) => (
    <FormField label="Warehouse" style={{ maxWidth: 360 }}>
      <Combobox {...args} />
    </FormField>
  ),
} satisfies Meta<typeof Combobox>;

export default meta;
type Story = StoryObj<typeof Combobox>;

/** Agents read its options and fill it while it is closed. */
export const Empty: Story = {};

export const Open: Story = {
  args: { defaultValue: 'lis' },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('combobox'));
    await expect(await canvas.findByRole('option', { selected: true })).toHaveTextContent('Lisbon');
  },
};

export const NoMatches: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox'), 'Rome');
    await waitFor(() => expect(canvas.getByText(/No matches/)).toBeVisible());
  },
};

export const Multiple: Story = { args: { multiple: true, defaultValue: ['ams', 'zrh'] } };

/** While its state is `loading`, an agent waits for the options before it fills. */
export const Loading: Story = { args: { state: 'loading', options: [], placeholder: 'Loading warehouses…' } };

export const Invalid: Story = {
  args: { defaultValue: 'lis' },
  render: (args) => (
    <FormField label="Warehouse" error="This warehouse is out of stock." required style={{ maxWidth: 360 }}>
      <Combobox {...args} />
    </FormField>
  ),
};

export const ReadOnly: Story = { args: { readOnly: true, defaultValue: 'lis' } };

export const Disabled: Story = { args: { disabled: true, defaultValue: 'lis' } };

export const LongTextNarrow: Story = {
  args: {
    multiple: true,
    defaultValue: ['fra', 'ams', 'lis'],
    options: [
      { value: 'fra', label: 'Frankfurt am Main, logistics centre south, gates 14 to 22' },
      ...options,
    ],
  },
  render: (args) => (
    <FormField label="Warehouse" style={{ maxWidth: 220 }}>
      <Combobox {...args} />
    </FormField>
  ),
};
