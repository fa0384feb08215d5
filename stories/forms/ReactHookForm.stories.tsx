import {
  ActionButton,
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
import { Controller, useForm } from 'react-hook-form';
import { expect, fn, waitFor } from 'storybook/test';

const defaultValues = {
  title: '',
  notes: '',
  size: 's',
  priority: 'low',
  team: 'sales',
  watchers: ['sales'],
  billable: false,
  notify: true,
};

interface Args {
  onSave: (ticket: typeof defaultValues) => void;
}

const sizes = [
  { value: 's', label: 'Small' },
  { value: 'l', label: 'Large' },
];
const priorities = [
  { value: 'low', label: 'Low' },
  { value: 'high', label: 'High' },
];
const teams = [
  { value: 'sales', label: 'Sales' },
  { value: 'support', label: 'Support' },
];

const meta = {
  title: 'Forms/With react-hook-form',
  args: { onSave: fn() },
  async play({ args, canvas, userEvent }) {
    const save = () => userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(canvas.getByRole('combobox', { name: 'Team' })).toHaveValue('Sales');
    await save();
    await expect(await canvas.findByRole('link')).toHaveTextContent('Title: Enter a title.');

    await userEvent.type(canvas.getByLabelText('Title'), 'Refund');
    await userEvent.type(canvas.getByLabelText('Notes'), 'Twice');
    await userEvent.selectOptions(canvas.getByLabelText('Size'), 'Large');
    await userEvent.click(canvas.getByLabelText('High'));
    for (const name of ['Team', 'Watchers']) {
      await userEvent.click(canvas.getByRole('combobox', { name }));
      await userEvent.click(await canvas.findByRole('option', { name: 'Support' }));
      await userEvent.keyboard('{Escape}');
      await waitFor(() => expect(canvas.queryByRole('listbox')).toBeNull());
    }
    await userEvent.click(canvas.getByLabelText('Billable'));
    await userEvent.click(canvas.getByLabelText('Notify the customer'));
    await save();
    await waitFor(() =>
      expect(args.onSave).toHaveBeenCalledWith({
        title: 'Refund',
        notes: 'Twice',
        size: 'l',
        priority: 'high',
        team: 'support',
        watchers: ['sales', 'support'],
        billable: true,
        notify: false,
      }),
    );

    await userEvent.click(canvas.getByRole('button', { name: 'Start over' }));
    await waitFor(() => expect(canvas.getByRole('combobox', { name: 'Team' })).toHaveValue('Sales'));
    await expect(canvas.getByLabelText('Low')).toBeChecked();
    await expect(canvas.getByLabelText('Notify the customer')).toBeChecked();
    await expect(canvas.queryByRole('button', { name: 'Remove Support' })).toBeNull();
  },
} satisfies Meta<Args>;

export default meta;
type Story = StoryObj<Args>;

/** `register` works on every control. The form's state follows the promise of `handleSubmit`. */
export const Register: Story = {
  render: function Render({ onSave }) {
    const { register, handleSubmit, reset, formState } = useForm({ defaultValues, shouldFocusError: false });
    return (
      <Form id="ticket" onSubmit={handleSubmit((ticket) => onSave(ticket))} style={{ maxWidth: 440 }}>
        <FormField label="Title" error={formState.errors.title?.message}>
          <Input {...register('title', { required: 'Enter a title.' })} />
        </FormField>
        <FormField label="Notes">
          <Textarea {...register('notes')} />
        </FormField>
        <FormField label="Size">
          <Select options={sizes} {...register('size')} />
        </FormField>
        <FormField label="Priority">
          <RadioGroup options={priorities} {...register('priority')} />
        </FormField>
        <FormField label="Team">
          <Combobox options={teams} {...register('team')} />
        </FormField>
        <FormField label="Watchers">
          <Combobox multiple options={teams} {...register('watchers')} />
        </FormField>
        <Checkbox label="Billable" {...register('billable')} />
        <Switch label="Notify the customer" {...register('notify')} />
        <Stack direction="horizontal" gap={2}>
          <ActionButton type="submit" action="save-ticket" label="Save" />
          <ActionButton
            action="reset-ticket"
            label="Start over"
            variant="secondary"
            onAction={() => reset()}
          />
        </Stack>
      </Form>
    );
  },
};

/** With `Controller`, give `field.onChange` to `onValueChange` where the value is a list. */
export const WithController: Story = {
  render: function Render({ onSave }) {
    const { control, handleSubmit, reset, formState } = useForm({ defaultValues, shouldFocusError: false });
    return (
      <Form id="ticket" onSubmit={handleSubmit((ticket) => onSave(ticket))} style={{ maxWidth: 440 }}>
        <FormField label="Title" error={formState.errors.title?.message}>
          <Controller
            name="title"
            control={control}
            rules={{ required: 'Enter a title.' }}
            render={({ field }) => <Input {...field} />}
          />
        </FormField>
        <FormField label="Notes">
          <Controller name="notes" control={control} render={({ field }) => <Textarea {...field} />} />
        </FormField>
        <FormField label="Size">
          <Controller
            name="size"
            control={control}
            render={({ field }) => <Select options={sizes} {...field} />}
          />
        </FormField>
        <FormField label="Priority">
          <Controller
            name="priority"
            control={control}
            render={({ field }) => <RadioGroup options={priorities} {...field} />}
          />
        </FormField>
        <FormField label="Team">
          <Controller
            name="team"
            control={control}
            render={({ field }) => <Combobox options={teams} {...field} />}
          />
        </FormField>
        <FormField label="Watchers">
          <Controller
            name="watchers"
            control={control}
            render={({ field: { onChange, ...field } }) => (
              <Combobox multiple options={teams} {...field} onValueChange={onChange} />
            )}
          />
        </FormField>
        <Controller
          name="billable"
          control={control}
          render={({ field: { value, ...field } }) => (
            <Checkbox label="Billable" checked={value} {...field} />
          )}
        />
        <Controller
          name="notify"
          control={control}
          render={({ field: { value, ...field } }) => (
            <Switch label="Notify the customer" checked={value} {...field} />
          )}
        />
        <Stack direction="horizontal" gap={2}>
          <ActionButton type="submit" action="save-ticket" label="Save" />
          <ActionButton
            action="reset-ticket"
            label="Start over"
            variant="secondary"
            onAction={() => reset()}
          />
        </Stack>
      </Form>
    );
  },
};
