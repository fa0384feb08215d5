import Autocomplete from '@mui/material/Autocomplete';
import Checkbox from '@mui/material/Checkbox';
import FormControl from '@mui/material/FormControl';
import FormControlLabel from '@mui/material/FormControlLabel';
import FormLabel from '@mui/material/FormLabel';
import InputLabel from '@mui/material/InputLabel';
import MenuItem from '@mui/material/MenuItem';
import Radio from '@mui/material/Radio';
import RadioGroup from '@mui/material/RadioGroup';
import Select from '@mui/material/Select';
import Slider from '@mui/material/Slider';
import Switch from '@mui/material/Switch';
import TextField from '@mui/material/TextField';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { DatePicker } from '@mui/x-date-pickers/DatePicker';
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider';
import dayjs from 'dayjs';
import { useState } from 'react';
import { FIRST_DAY, fruit, fruits, LAST_DAY, searchFruits } from './data.js';

const select = ({ value, set }) => (
  <FormControl fullWidth>
    <InputLabel id="thing-label">Thing</InputLabel>
    <Select
      labelId="thing-label"
      label="Thing"
      multiple={Array.isArray(value)}
      value={value ?? ''}
      onChange={(event) => set(event.target.value)}
    >
      {fruits.map((each) => (
        <MenuItem key={each.value} value={each.value} disabled={each.disabled}>
          {each.label}
        </MenuItem>
      ))}
    </Select>
  </FormControl>
);

function Search({ value, set, ...props }) {
  const multiple = Array.isArray(value);
  const [chosen, choose] = useState(multiple ? value.map(fruit) : fruit(value));
  return (
    <Autocomplete
      options={fruits}
      multiple={multiple}
      value={chosen}
      onChange={(_, next) => {
        choose(next);
        set(multiple ? next.map((each) => each.value) : (next?.value ?? null));
      }}
      getOptionDisabled={(each) => Boolean(each.disabled)}
      renderInput={(params) => <TextField {...params} label="Thing" />}
      {...props}
    />
  );
}

function LateSearch(props) {
  const [options, setOptions] = useState([]);
  return (
    <Search {...props} options={options} onInputChange={(_, text) => searchFruits(text).then(setOptions)} />
  );
}

const slider = ({ value, set }) => (
  <>
    <p id="thing-label">Thing</p>
    <Slider aria-labelledby="thing-label" step={5} value={value} onChange={(_, next) => set(next)} />
  </>
);

const date = ({ value, set }) => (
  <LocalizationProvider dateAdapter={AdapterDayjs}>
    <DatePicker
      label="Thing"
      defaultValue={value && dayjs(value)}
      minDate={dayjs(FIRST_DAY)}
      maxDate={dayjs(LAST_DAY)}
      onChange={(day) => set(day?.isValid() ? day.format('YYYY-MM-DD') : null)}
    />
  </LocalizationProvider>
);

const toggle =
  (Control) =>
  ({ value, set }) => (
    <FormControlLabel label="Thing" control={<Control checked={value} onChange={(_, next) => set(next)} />} />
  );

export const mui = {
  select,
  emptySelect: select,
  multiSelect: select,
  autocomplete: Search,
  multiAutocomplete: Search,
  lateAutocomplete: LateSearch,
  freeText: ({ value, set }) => (
    <Autocomplete
      freeSolo
      value={value}
      options={fruits.map(({ label }) => label)}
      inputValue={value}
      onInputChange={(_, text) => set(text)}
      renderInput={(params) => <TextField {...params} label="Thing" />}
    />
  ),
  checkbox: toggle(Checkbox),
  switch: toggle(Switch),
  radioGroup: ({ value, set }) => (
    <FormControl>
      <FormLabel id="thing-label">Thing</FormLabel>
      <RadioGroup aria-labelledby="thing-label" value={value} onChange={(_, next) => set(next)}>
        {fruits.map((each) => (
          <FormControlLabel key={each.value} {...each} control={<Radio />} />
        ))}
      </RadioGroup>
    </FormControl>
  ),
  slider,
  rangeSlider: slider,
  date,
  emptyDate: date,
};
