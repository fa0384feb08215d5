import { Checkbox } from '@base-ui/react/checkbox';
import { Combobox } from '@base-ui/react/combobox';
import { Field } from '@base-ui/react/field';
import { NumberField } from '@base-ui/react/number-field';
import { OTPField } from '@base-ui/react/otp-field';
import { Radio } from '@base-ui/react/radio';
import { RadioGroup } from '@base-ui/react/radio-group';
import { Select } from '@base-ui/react/select';
import { Slider } from '@base-ui/react/slider';
import { Switch } from '@base-ui/react/switch';
import { useState } from 'react';
import { fruit, fruits, searchFruits } from './data.js';

const box = { display: 'inline-block', width: 20, height: 20 };

const field = (Control) => (props) => (
  <Field.Root>
    <Field.Label>Thing</Field.Label>
    <Control {...props} />
  </Field.Root>
);

const select = field(({ value, set }) => (
  <Select.Root items={fruits} multiple={Array.isArray(value)} value={value} onValueChange={set}>
    <Select.Trigger>
      <Select.Value placeholder="Pick one" />
      <Select.Icon />
    </Select.Trigger>
    <Select.Portal>
      <Select.Positioner>
        <Select.Popup>
          {fruits.map((each) => (
            <Select.Item key={each.value} value={each.value} disabled={each.disabled}>
              <Select.ItemText>{each.label}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Popup>
      </Select.Positioner>
    </Select.Portal>
  </Select.Root>
));

function Search({ value, set, ...props }) {
  const multiple = Array.isArray(value);
  return (
    <Combobox.Root
      items={fruits}
      multiple={multiple}
      value={multiple ? value.map(fruit) : fruit(value)}
      onValueChange={(next) => set(multiple ? next.map((each) => each.value) : (next?.value ?? null))}
      {...props}
    >
      {multiple ? (
        <Combobox.Chips>
          {value.map((each) => (
            <Combobox.Chip key={each}>
              {fruit(each).label}
              <Combobox.ChipRemove aria-label="Remove">×</Combobox.ChipRemove>
            </Combobox.Chip>
          ))}
          <Combobox.Input />
        </Combobox.Chips>
      ) : (
        <Combobox.Input />
      )}
      <Combobox.Portal>
        <Combobox.Positioner>
          <Combobox.Popup>
            <Combobox.List>
              {(each) => (
                <Combobox.Item key={each.value} value={each} disabled={each.disabled}>
                  {each.label}
                </Combobox.Item>
              )}
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  );
}

function LateSearch(props) {
  const [items, setItems] = useState([]);
  return (
    <Search
      {...props}
      items={items}
      filter={null}
      onInputValueChange={(text) => searchFruits(text).then(setItems)}
    />
  );
}

const slider = field(({ value, set }) => (
  <Slider.Root step={5} value={value} onValueChange={set}>
    <Slider.Control style={{ width: 200, height: 20 }}>
      <Slider.Track>
        {[value].flat().map((_, at) => (
          <Slider.Thumb key={at} index={at} style={box} />
        ))}
      </Slider.Track>
    </Slider.Control>
  </Slider.Root>
));

export const baseUi = {
  select,
  emptySelect: select,
  multiSelect: select,
  autocomplete: field(Search),
  multiAutocomplete: field(Search),
  lateAutocomplete: field(LateSearch),
  checkbox: field(({ value, set }) => <Checkbox.Root style={box} checked={value} onCheckedChange={set} />),
  switch: field(({ value, set }) => <Switch.Root style={box} checked={value} onCheckedChange={set} />),
  radioGroup: ({ value, set }) => (
    <RadioGroup aria-label="Thing" value={value} onValueChange={set}>
      {fruits.map((each) => (
        <label key={each.value}>
          <Radio.Root style={box} value={each.value} disabled={each.disabled} />
          {each.label}
        </label>
      ))}
    </RadioGroup>
  ),
  slider,
  rangeSlider: slider,
  number: field(({ value, set }) => (
    <NumberField.Root min={0} max={100} value={value} onValueChange={set}>
      <NumberField.Input />
    </NumberField.Root>
  )),
  code: field(({ value, set }) => (
    <OTPField.Root length={6} value={value} onValueChange={set}>
      {Array.from({ length: 6 }, (_, at) => (
        <OTPField.Input key={at} />
      ))}
    </OTPField.Root>
  )),
};
