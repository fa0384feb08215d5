import { FileInput, FormField } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';

const meta = {
  title: 'Forms/FileInput',
  component: FileInput,
  args: { name: 'receipts', accept: '.pdf,.png', maxSize: 2_000_000, multiple: true },
  render: function Receipts(args) {
    const [progress, setProgress] = useState<number>();
    async function upload() {
      for (let done = 0; done <= 100; done += 10) {
        setProgress(done);
        await new Promise((resolve) => setTimeout(resolve, 150));
      }
      setProgress(undefined);
    }
    return (
      <FormField label="Receipts" style={{ maxWidth: 360 }}>
        <FileInput progress={progress} onValueChange={upload} {...args} />
      </FormField>
    );
  },
} satisfies Meta<typeof FileInput>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const TooLarge: Story = {
  play: ({ canvas, userEvent }) =>
    userEvent.upload(canvas.getByLabelText('Receipts'), [
      new File([new Uint8Array(48_000)], 'taxi.pdf'),
      new File([new Uint8Array(3_400_000)], 'hotel.png'),
    ]),
};
