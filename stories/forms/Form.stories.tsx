import {
  ActionButton,
  ActionError,
  Checkbox,
  Combobox,
  Form,
  FormField,
  Input,
  RadioGroup,
  Select,
  Switch,
  Textarea,
} from '@cortexui/components';
import { Stack } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useActionState, useState } from 'react';
import { useFormStatus } from 'react-dom';
import { expect, fn, waitFor } from 'storybook/test';
import { z } from 'zod';

const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

const countries = [
  { value: 'ca', label: 'Canada' },
  { value: 'fr', label: 'France' },
  { value: 'de', label: 'Germany' },
];

const meta = {
  title: 'Forms/Form',
  component: Form,
  args: { id: 'customer', style: { maxWidth: 440 }, onAction: () => wait(800), onError: fn() },
  render: (args) => (
    <Form {...args}>
      <FormField name="company" label="Company" required>
        <Input autoComplete="organization" />
      </FormField>
      <FormField name="email" label="Billing email" hint="Invoices go to this address." required>
        <Input type="email" autoComplete="email" />
      </FormField>
      <FormField name="country" label="Country">
        <Combobox options={countries} placeholder="Search countries" />
      </FormField>
      <FormField name="terms" label="Payment terms">
        <RadioGroup
          orientation="horizontal"
          defaultValue="30"
          options={[
            { value: '0', label: 'Prepaid' },
            { value: '30', label: '30 days' },
            { value: '60', label: '60 days' },
          ]}
        />
      </FormField>
      <FormField name="notes" label="Notes">
        <Textarea />
      </FormField>
      <Switch name="reminders" label="Send payment reminders" defaultChecked />
      <Stack direction="horizontal" gap={2}>
        <ActionButton type="submit" action="save-customer" label="Save customer" />
        <ActionButton type="reset" action="reset-customer" label="Reset" variant="secondary" />
      </Stack>
    </Form>
  ),
} satisfies Meta<typeof Form>;

export default meta;
type Story = StoryObj<typeof meta>;

/** `onAction` receives typed values. The submit button names the operation and mirrors the state. */
export const Empty: Story = {};

export const Loading: Story = { args: { state: 'loading' } };

/** Native constraints stop the submission. The summary takes focus and links to each field. */
export const Invalid: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Save customer' }));
    await waitFor(() => expect(canvas.getByRole('alert')).toHaveFocus());
    await expect(canvas.getAllByRole('link')).toHaveLength(2);
  },
};

/** Throw an `ActionError` with `fields`. Every value stays where it is. */
export const ServerError: Story = {
  args: {
    async onAction() {
      await wait(100);
      throw new ActionError('email-taken', {
        message: 'The customer was not saved.',
        fields: { email: 'Another customer has this address.' },
      });
    },
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Company'), 'Acme');
    await userEvent.type(canvas.getByLabelText('Billing email'), 'billing@acme.example{Enter}');
    await expect(await canvas.findByRole('link')).toHaveTextContent('Another customer has this address.');
    await expect(canvas.getByLabelText('Company')).toHaveValue('Acme');
  },
};

export const Narrow: Story = {
  args: {
    style: { maxWidth: 240 },
    error: 'The billing service did not answer. Nothing was saved, so you can try again.',
  },
};

const order = z.object({
  quantity: z.number('Enter a quantity.').int().min(1, 'Order at least one.'),
  accepted: z.literal(true, 'Accept the terms to continue.'),
});

/** Any Standard Schema validates the values and gives them their type. */
export const WithSchema: Story = {
  render: () => (
    <Form
      id="order"
      schema={order}
      onAction={({ quantity }, { respond }) => wait(800).then(() => respond({ quantity }))}
      style={{ maxWidth: 440 }}
    >
      <FormField name="quantity" label="Quantity">
        <Input type="number" defaultValue={0} />
      </FormField>
      <Checkbox name="accepted" label="I accept the terms of sale" />
      <ActionButton type="submit" action="place-order" label="Place order" />
    </Form>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expect(canvas.getByLabelText('Quantity')).toHaveAccessibleErrorMessage('Order at least one.');
  },
};

async function redeem(_last: { code?: string }, data: FormData) {
  await wait(100);
  return data.get('code') === 'WELCOME' ? {} : { code: 'This code has expired.' };
}

function Progress() {
  return <output>{useFormStatus().pending && 'Checking the code…'}</output>;
}

/** Give `errors` what `useActionState` returns. The form resets only when the action succeeds. */
export const ReactAction: Story = {
  render: function Render() {
    const [errors, action] = useActionState(redeem, {});
    return (
      <Form id="voucher" action={action} errors={errors} style={{ maxWidth: 440 }}>
        <FormField name="code" label="Voucher code" hint="Try WELCOME." required>
          <Input />
        </FormField>
        <ActionButton type="submit" action="redeem-voucher" label="Redeem" />
        <Progress />
      </Form>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Voucher code'), 'SPRING{Enter}');
    await expect(await canvas.findByRole('alert')).toHaveTextContent('This code has expired.');
    await expect(canvas.getByLabelText('Voucher code')).toHaveValue('SPRING');
  },
};

/** A field that is not rendered is neither validated nor submitted. */
export const DependentFields: Story = {
  render: function Render(args) {
    const [country, setCountry] = useState('');
    return (
      <Form {...args} onReset={() => setCountry('')}>
        <FormField name="country" label="Country" required>
          <Select
            options={countries}
            placeholder="Choose a country"
            value={country}
            onValueChange={setCountry}
          />
        </FormField>
        {country === 'ca' && (
          <FormField name="province" label="Province" required>
            <Input />
          </FormField>
        )}
        <ActionButton type="submit" action="save-address" label="Save address" />
      </Form>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByLabelText('Country'), 'Canada');
    await expect(canvas.getByLabelText('Province')).toBeRequired();
  },
};
