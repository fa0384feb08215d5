import {
  AutoComplete,
  Checkbox,
  DatePicker,
  Form,
  Input,
  InputNumber,
  Radio,
  Select,
  Slider,
  Switch,
} from 'antd';
import dayjs from 'dayjs';
import { useState } from 'react';
import { cities, FIRST_DAY, fruits, LAST_DAY, searchFruits } from './data.js';

/** With no name, Ant Design shows the label and does not tie it to the control. */
const item = (Control) => (props) => (
  <Form.Item label="Thing">
    <Control {...props} />
  </Form.Item>
);

const select = (props) =>
  item(({ value, set }) => <Select options={fruits} value={value} onChange={set} {...props} />);

function LateSearch({ value, set }) {
  const [options, setOptions] = useState([]);
  const showSearch = { filterOption: false, onSearch: (text) => searchFruits(text).then(setOptions) };
  return <Select showSearch={showSearch} options={options} value={value} onChange={set} />;
}

const slider = item(({ value, set }) => (
  <Slider range={Array.isArray(value)} step={5} value={value} onChange={set} />
));

const date = (props) =>
  item(({ value, set }) => (
    <DatePicker
      value={value && dayjs(value)}
      minDate={dayjs(FIRST_DAY)}
      maxDate={dayjs(LAST_DAY)}
      onChange={(day) => set(day?.format('YYYY-MM-DD') ?? null)}
      {...props}
    />
  ));

export const antd = {
  select: select(),
  emptySelect: select({ placeholder: 'Pick one' }),
  windowedSelect: select({ options: cities }),
  autocomplete: select({ showSearch: { optionFilterProp: 'label' } }),
  multiAutocomplete: select({ mode: 'multiple' }),
  lateAutocomplete: item(LateSearch),
  freeText: item(({ value, set }) => (
    <AutoComplete options={fruits.map(({ label }) => ({ value: label }))} value={value} onChange={set} />
  )),
  checkbox: ({ value, set }) => (
    <Checkbox checked={value} onChange={(event) => set(event.target.checked)}>
      Thing
    </Checkbox>
  ),
  switch: item(({ value, set }) => <Switch checked={value} onChange={set} />),
  radioGroup: item(({ value, set }) => (
    <Radio.Group options={fruits} value={value} onChange={(event) => set(event.target.value)} />
  )),
  slider,
  rangeSlider: slider,
  number: item(({ value, set }) => <InputNumber min={0} max={100} value={value} onChange={set} />),
  date: date(),
  emptyDate: date(),
  calendar: date({ inputReadOnly: true }),
  code: item(({ value, set }) => <Input.OTP value={value} onChange={set} />),
};
