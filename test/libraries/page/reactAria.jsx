import { parseDate } from '@internationalized/date';
import * as Aria from 'react-aria-components';
import { cities, FIRST_DAY, fruits, LAST_DAY, searchFruits } from './data.js';

const label = <Aria.Label>Thing</Aria.Label>;

const List = ({ items = fruits, ...props }) => (
  <Aria.ListBox style={{ display: 'block', maxHeight: 200, width: 200, overflow: 'auto' }} {...props}>
    {items.map((each) => (
      <Aria.ListBoxItem key={each.value} id={each.value} isDisabled={each.disabled}>
        {each.label}
      </Aria.ListBoxItem>
    ))}
  </Aria.ListBox>
);

const select =
  (list) =>
  ({ value, set }) => (
    <Aria.Select selectionMode={Array.isArray(value) ? 'multiple' : 'single'} value={value} onChange={set}>
      {label}
      <Aria.Button>
        <Aria.SelectValue />
      </Aria.Button>
      <Aria.Popover>{list}</Aria.Popover>
    </Aria.Select>
  );

const Search = ({ value, set, shown, ...props }) => (
  <Aria.ComboBox value={value} onChange={set} {...props}>
    {label}
    <Aria.Input />
    <Aria.Button>▼</Aria.Button>
    <Aria.Popover>
      <List items={shown} />
    </Aria.Popover>
  </Aria.ComboBox>
);

function LateSearch(props) {
  const list = Aria.useAsyncList({
    load: async ({ filterText }) => ({ items: await searchFruits(filterText) }),
  });
  return (
    <Search
      {...props}
      shown={list.items}
      allowsEmptyCollection
      onInputChange={(text) => list.setFilterText(text)}
    />
  );
}

const slider = ({ value, set }) => (
  <Aria.Slider step={5} value={value} onChange={set}>
    {label}
    <Aria.SliderTrack style={{ width: 200, height: 20 }}>
      {[value].flat().map((_, at) => (
        <Aria.SliderThumb key={at} index={at} style={{ width: 20, height: 20 }} />
      ))}
    </Aria.SliderTrack>
  </Aria.Slider>
);

const date = ({ value, set }) => (
  <Aria.DateField
    value={value && parseDate(value)}
    minValue={parseDate(FIRST_DAY)}
    maxValue={parseDate(LAST_DAY)}
    onChange={(day) => set(day?.toString() ?? null)}
  >
    {label}
    <Aria.DateInput>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
    <Aria.FieldError />
  </Aria.DateField>
);

const toggle =
  (Control) =>
  ({ value, set }) => (
    <Control isSelected={value} onChange={set}>
      Thing
    </Control>
  );

export const reactAria = {
  select: select(<List />),
  emptySelect: select(<List />),
  multiSelect: select(<List />),
  windowedSelect: select(
    <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={{ rowHeight: 24 }}>
      <List items={cities} />
    </Aria.Virtualizer>,
  ),
  autocomplete: Search,
  lateAutocomplete: LateSearch,
  listbox: ({ value, set }) => (
    <List
      aria-label="Thing"
      selectionMode="single"
      selectedKeys={[value]}
      onSelectionChange={([key]) => set(key ?? null)}
    />
  ),
  checkbox: toggle(Aria.Checkbox),
  switch: toggle(Aria.Switch),
  radioGroup: ({ value, set }) => (
    <Aria.RadioGroup value={value} onChange={set}>
      {label}
      {fruits.map((each) => (
        <Aria.Radio key={each.value} value={each.value} isDisabled={each.disabled}>
          {each.label}
        </Aria.Radio>
      ))}
    </Aria.RadioGroup>
  ),
  slider,
  rangeSlider: slider,
  number: ({ value, set }) => (
    <Aria.NumberField minValue={0} maxValue={100} value={value} onChange={set}>
      {label}
      <Aria.Input />
    </Aria.NumberField>
  ),
  date,
  emptyDate: date,
};
