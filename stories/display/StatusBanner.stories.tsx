import { ActionButton, StatusBanner } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Display/StatusBanner',
  component: StatusBanner,
  args: { id: 'import', children: 'The import runs every night at 02:00.' },
} satisfies Meta<typeof StatusBanner>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Info: Story = {};

export const Success: Story = {
  args: { variant: 'success', children: '120 customers were imported.', onDismiss() {} },
};

export const Warning: Story = { args: { variant: 'warning', children: 'Three rows had no email address.' } };

export const Failed: Story = {
  name: 'Error',
  args: {
    variant: 'error',
    title: 'The import failed',
    children: 'The server did not answer. Nothing was changed.',
    actions: <ActionButton action="retry-import" label="Try again" variant="secondary" size="small" />,
  },
};

export const Loading: Story = { args: { state: 'loading', children: 'Importing customers…' } };

export const NarrowWithLongText: Story = {
  args: {
    style: { maxWidth: 343 },
    title: 'Some rows were skipped',
    children:
      'See customers_export_northern_region_2026_03_04_final_revised.csv for the rows and the reasons.',
    onDismiss() {},
  },
};
