import {
  ActionButton,
  Form,
  FormField,
  Input,
  Menu,
  MenuItem,
  Modal,
  type ModalProps,
} from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';

function Opener(props: ModalProps) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <ActionButton action="open-dialog" label="Open" onClick={() => setOpen(true)} />
      <Modal
        {...props}
        open={open}
        onClose={close}
        footer={<ActionButton action="finish-reading" label="Done" onClick={close} />}
      />
    </>
  );
}

const meta = {
  title: 'Overlays/Modal',
  component: Modal,
  args: {
    id: 'shipping',
    title: 'Shipping times',
    children: <p>Orders placed before noon leave the same day.</p>,
  },
  render: (args) => <Opener {...args} />,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'));
    await waitFor(() => expect(canvas.getByRole('dialog')).toBeVisible());
  },
} satisfies Meta<typeof Modal>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const Drawer: Story = { args: { side: 'end', size: 'small' } };

/** The content mounts on opening, so the form starts clean each time. */
export const WithForm: Story = {
  render: function EditCustomer() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <ActionButton action="edit-customer" label="Edit customer" onClick={() => setOpen(true)} />
        <Modal
          id="customer-editor"
          title="Edit customer"
          entity="customer"
          entityId={42}
          open={open}
          onClose={() => setOpen(false)}
        >
          <Form id="customer" onAction={async () => setOpen(false)}>
            <FormField name="name" label="Name" required>
              <Input defaultValue="Northwind Traders" />
            </FormField>
            <FormField name="email" label="Email" hint="Invoices go here.">
              <Input type="email" />
            </FormField>
            <ActionButton type="submit" action="save-customer" label="Save" />
          </Form>
        </Modal>
      </>
    );
  },
};

/** The body scrolls, by keyboard too, between a title and a footer that stay. */
export const LongText: Story = {
  args: {
    title: 'Terms of delivery for customers outside the European Economic Area',
    size: 'large',
    children: Array.from({ length: 24 }, (_, index) => (
      <p key={index}>
        {index + 1}. Goods travel at the risk of the seller until the carrier has handed them over at the
        address named in the order, and at the risk of the buyer from then on.
      </p>
    )),
  },
};

export const NarrowScreen: Story = { ...LongText, globals: { viewport: { value: 'mobile1' } } };

/** A menu opens above the dialog, and Escape closes the menu first. */
export const WithMenu: Story = {
  args: {
    size: 'small',
    children: (
      <Menu action="choose-export" label="Export">
        <MenuItem action="export-csv" label="As CSV" />
        <MenuItem action="export-pdf" label="As PDF" />
        <MenuItem action="export-json" label="As JSON" />
      </Menu>
    ),
  },
};
