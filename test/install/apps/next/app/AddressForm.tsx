import {
  ActionButton,
  Checkbox,
  CodeInput,
  Combobox,
  FileInput,
  Form,
  FormField,
  Input,
  NumberInput,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Textarea,
} from '@cortexui/components';
import { cookies } from 'next/headers';
import { Recipients } from './Recipients';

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
      <FormField name="tip" label="Tip">
        <NumberInput currency="EUR" defaultValue={1234.5} />
      </FormField>
      <FormField name="urgency" label="Urgency">
        <Slider />
      </FormField>
      <FormField name="label" label="Label">
        <FileInput />
      </FormField>
      <FormField name="code" label="Code">
        <CodeInput />
      </FormField>
      <Recipients />
      <ActionButton type="submit" action="save-address" label="Save" />
    </Form>
  );
}
