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
import { cookies } from 'next/headers';

const options = [
  { value: 'a', label: 'First' },
  { value: 'b', label: 'Second' },
];

async function save(data: FormData) {
  'use server';
  const email = data.get('email');
  if (typeof email === 'string') (await cookies()).set('email', email);
}

export function AddressForm() {
  return (
    <Form id="address" action={save}>
      <FormField name="email" label="Email" hint="For the receipt." required>
        <Input type="email" />
      </FormField>
      <FormField name="notes" label="Notes">
        <Textarea />
      </FormField>
      <FormField name="country" label="Country">
        <Select options={options} />
      </FormField>
      <FormField name="city" label="City">
        <Combobox options={options} defaultValue="b" />
      </FormField>
      <FormField name="speed" label="Speed">
        <RadioGroup options={options} />
      </FormField>
      <FormField name="gift" label="Gift">
        <Checkbox />
      </FormField>
      <FormField name="updates" label="Updates">
        <Switch />
      </FormField>
      <ActionButton type="submit" action="save-address" label="Save" />
    </Form>
  );
}
