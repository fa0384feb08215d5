import { describeConformance } from '../../../../test/conformance/describeConformance.js';
import {
  Checkbox,
  Combobox,
  Form,
  FormField,
  Input,
  RadioGroup,
  Select,
  Switch,
  Textarea,
} from '../index.js';

const options = [
  { value: 'fr', label: 'France' },
  { value: 'de', label: 'Germany' },
];

const field = (fieldType) => ({
  inherits: true,
  contract: { role: 'field', id: 'a', fieldType, state: 'idle' },
});

describeConformance(Form, {
  states: [{ children: 'One' }, { children: 'Two', error: 'Offline', errors: { a: 'Wrong' } }],
  render: (props) => <Form id="profile" {...props} />,
  element: 'form',
  contract: { role: 'form', id: 'profile', state: 'idle' },
  inherits: true,
  opensScope: true,
});

describeConformance(FormField, {
  states: [{ hint: 'Help' }, { error: 'Wrong' }],
  render: (props) => (
    <FormField name="a" label="A" {...props}>
      <Input type="email" />
    </FormField>
  ),
  element: 'div',
  contractElement: (element) => element.querySelector('input'),
  ...field('email'),
});

describeConformance(Input, {
  render: (props) => <Input name="a" label="A" {...props} />,
  element: 'input',
  ...field('text'),
});

describeConformance(Textarea, {
  render: (props) => <Textarea name="a" label="A" {...props} />,
  element: 'textarea',
  ...field('textarea'),
});

describeConformance(Select, {
  states: [{ placeholder: 'Pick', options: [{ value: 'fr', label: 'Frankreich' }] }],
  render: (props) => <Select name="a" label="A" options={options} {...props} />,
  element: 'select',
  ...field('select'),
});

describeConformance(Checkbox, {
  states: [{ error: 'Wrong' }],
  render: (props) => <Checkbox name="a" label="A" {...props} />,
  element: 'input',
  ...field('checkbox'),
});

describeConformance(Switch, {
  render: (props) => <Switch name="a" label="A" {...props} />,
  element: 'input',
  ...field('checkbox'),
});

describeConformance(RadioGroup, {
  render: (props) => <RadioGroup name="a" label="A" options={options} {...props} />,
  element: 'div',
  ...field('radio'),
});

describeConformance(Combobox, {
  render: (props) => <Combobox name="a" label="A" options={options} defaultValue="de" {...props} />,
  element: 'div',
  ...field('select'),
});
