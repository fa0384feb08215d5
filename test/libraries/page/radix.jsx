import { Command } from 'cmdk';
import dayjs from 'dayjs';
import { OTPInput } from 'input-otp';
import {
  Checkbox,
  Popover,
  RadioGroup,
  Select,
  Slider,
  Switch,
  unstable_OneTimePasswordField as Code,
} from 'radix-ui';
import { useId, useState } from 'react';
import { DayPicker } from 'react-day-picker';
import { FIRST_DAY, fruit, fruits, LAST_DAY } from './data.js';

function Labelled({ children }) {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>Thing</label>
      {children(id)}
    </div>
  );
}

export function FruitSelect({ trigger, ...props }) {
  return (
    <Select.Root {...props}>
      <Select.Trigger {...trigger}>
        <Select.Value placeholder="Pick one" />
        <Select.Icon />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content>
          <Select.Viewport>
            {fruits.map(({ value, label, disabled }) => (
              <Select.Item key={value} value={value} disabled={disabled}>
                <Select.ItemText>{label}</Select.ItemText>
                <Select.ItemIndicator>✓</Select.ItemIndicator>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

const select = ({ value, set }) => (
  <Labelled>{(id) => <FruitSelect value={value ?? ''} onValueChange={set} trigger={{ id }} />}</Labelled>
);

const slider = ({ value, set }) => (
  <Slider.Root
    value={[value].flat()}
    onValueChange={(next) => set(next.length > 1 ? next : next[0])}
    step={5}
    aria-label="Thing"
    style={{ position: 'relative', display: 'flex', width: 200, height: 20 }}
  >
    <Slider.Track />
    {[value].flat().map((_, at) => (
      <Slider.Thumb key={at} style={{ display: 'block', width: 20, height: 20 }} />
    ))}
  </Slider.Root>
);

/** The combobox of shadcn/ui: a button that opens a search box and a list. */
function Autocomplete({ value, set }) {
  const [open, setOpen] = useState(false);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Labelled>
        {(id) => (
          // oxlint-disable-next-line jsx-a11y/role-has-required-aria-props -- The trigger adds them.
          <Popover.Trigger id={id} role="combobox">
            {fruit(value)?.label}
          </Popover.Trigger>
        )}
      </Labelled>
      <Popover.Portal>
        <Popover.Content>
          <Command>
            <Command.Input />
            <Command.List>
              {fruits.map((each) => (
                <Command.Item
                  key={each.value}
                  disabled={each.disabled}
                  onSelect={() => {
                    set(each.value);
                    setOpen(false);
                  }}
                >
                  {each.label}
                </Command.Item>
              ))}
            </Command.List>
          </Command>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** The date picker of shadcn/ui: a button that opens a calendar. */
export function DatePicker({ value, set, trigger }) {
  const date = value ? dayjs(value).toDate() : undefined;
  return (
    <Popover.Root>
      <Popover.Trigger {...trigger}>
        {value ? dayjs(value).format('MMM D, YYYY') : 'Pick a date'}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content>
          <DayPicker
            mode="single"
            showOutsideDays
            selected={date}
            defaultMonth={date}
            onSelect={(day) => set(day ? dayjs(day).format('YYYY-MM-DD') : null)}
            disabled={[{ before: dayjs(FIRST_DAY).toDate() }, { after: dayjs(LAST_DAY).toDate() }]}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export const radix = {
  select,
  emptySelect: select,
  checkbox: ({ value, set }) => (
    <Labelled>{(id) => <Checkbox.Root id={id} checked={value} onCheckedChange={set} />}</Labelled>
  ),
  switch: ({ value, set }) => (
    <Labelled>{(id) => <Switch.Root id={id} checked={value} onCheckedChange={set} />}</Labelled>
  ),
  radioGroup: ({ value, set }) => (
    <RadioGroup.Root aria-label="Thing" value={value} onValueChange={set}>
      {fruits.map((each) => (
        <div key={each.value}>
          <RadioGroup.Item id={each.value} value={each.value} disabled={each.disabled} />
          <label htmlFor={each.value}>{each.label}</label>
        </div>
      ))}
    </RadioGroup.Root>
  ),
  slider,
  rangeSlider: slider,
  code: ({ value, set }) => (
    <Code.Root aria-label="Thing" value={value} onValueChange={set}>
      {Array.from({ length: 6 }, (_, at) => (
        <Code.Input key={at} />
      ))}
      <Code.HiddenInput />
    </Code.Root>
  ),
};

export const shadcn = {
  autocomplete: Autocomplete,
  calendar: (props) => <Labelled>{(id) => <DatePicker {...props} trigger={{ id }} />}</Labelled>,
  code: ({ value, set }) => (
    <Labelled>
      {(id) => (
        <OTPInput id={id} maxLength={6} pattern="^\d+$" value={value} onChange={set} render={() => value} />
      )}
    </Labelled>
  ),
};
