import { useField } from '@cortexui/primitives';
import { DatePicker as AntDatePicker, Form, Input, Select } from 'antd';
import dayjs from 'dayjs';
import { Checkbox, DropdownMenu, Tabs, Toggle } from 'radix-ui';
import { useState } from 'react';
import { toast, Toaster } from 'sonner';
import { FIRST_DAY, fruits, LAST_DAY } from './data.js';
import { modals } from './modals.jsx';
import { DatePicker, FruitSelect } from './radix.jsx';
import { TaskForm } from './shadcn/TaskForm.jsx';

const keep = (value) => (window.app.value = value);
const action = (name) => ({ 'data-ai-role': 'action', 'data-ai-action': name });

function WithUseField({ start, children, ...options }) {
  const [value, setValue] = useState(start);
  const set = (next) => setValue(keep(next));
  const field = useField({ name: 'thing', label: 'Thing', value, onValueChange: set, ...options });
  return (
    <div id="widget" {...field}>
      {children(value, set)}
    </div>
  );
}

function NewTask({ onSaved }) {
  async function save(values) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    if (values.title === 'Taken') throw new Error('That title is taken.');
    onSaved(keep(values));
  }
  return <TaskForm save={save} />;
}

function Recipe() {
  const [open, setOpen] = useState(true);
  return (
    <modals.radix open={open} close={() => setOpen(false)}>
      <NewTask onSaved={() => setOpen(false)} />
    </modals.radix>
  );
}

/** A list with a filter, a dialog and a menu in each row, and no annotation. Rows are keyed by place on purpose. */
function Admin() {
  const [rows, setRows] = useState(['Ann: Apple', 'Bob: Grape', 'Cy: Grape']);
  const [filter, setFilter] = useState('');
  const [open, setOpen] = useState(false);
  function create(event) {
    event.preventDefault();
    const { who, fruit } = event.currentTarget.elements;
    setRows([`${who.value}: ${fruits.find(({ value }) => value === fruit.value).label}`, ...rows]);
    setOpen(false);
    toast('Created.');
  }
  return (
    <main>
      <input placeholder="Filter" value={filter} onChange={(event) => setFilter(event.target.value)} />
      <button onClick={() => setOpen(true)}>New</button>
      <table>
        <tbody>
          {rows
            .filter((row) => row.includes(filter))
            .map((row, at) => (
              <tr key={at}>
                <td>
                  <Checkbox.Root aria-label="Select row" />
                </td>
                <td>{row}</td>
                {/* oxlint-disable-next-line jsx-a11y/control-has-associated-label -- The trigger has its text. */}
                <td>
                  <DropdownMenu.Root>
                    <DropdownMenu.Trigger>More</DropdownMenu.Trigger>
                    <DropdownMenu.Portal>
                      <DropdownMenu.Content>
                        <DropdownMenu.Item onSelect={() => setRows(rows.filter((each) => each !== row))}>
                          Delete
                        </DropdownMenu.Item>
                      </DropdownMenu.Content>
                    </DropdownMenu.Portal>
                  </DropdownMenu.Root>
                </td>
              </tr>
            ))}
        </tbody>
      </table>
      <modals.radix open={open} close={() => setOpen(false)}>
        <form onSubmit={create}>
          <input name="who" aria-label="Who" />
          <FruitSelect name="fruit" trigger={{ 'aria-label': 'Fruit' }} />
          <button>Create</button>
        </form>
      </modals.radix>
      <Toaster />
    </main>
  );
}

export const screens = {
  toast: () => (
    <>
      <button {...action('send')} onClick={() => toast('Sent to Ada.')}>
        Send
      </button>
      <p role="status" aria-label="Progress">
        3 of 4 done
      </p>
      <Toaster />
    </>
  ),
  chosen: () => (
    <Tabs.Root>
      <Checkbox.Root {...action('checked')} />
      <Toggle.Root {...action('pressed')} />
      <Tabs.List>
        <Tabs.Trigger {...action('selected')} value="one" />
      </Tabs.List>
    </Tabs.Root>
  ),
  uncontrolledSelect: () => (
    <WithUseField start="" options={fruits}>
      {(_, set) => <FruitSelect onValueChange={set} />}
    </WithUseField>
  ),
  calendarButton: () => (
    <WithUseField start="2030-03-10" fieldType="date">
      {(value, set) => <DatePicker value={value} set={set} />}
    </WithUseField>
  ),
  dateBox: () => (
    <WithUseField start="2030-03-10" fieldType="date">
      {(value, set) => (
        <AntDatePicker
          value={dayjs(value)}
          minDate={dayjs(FIRST_DAY)}
          maxDate={dayjs(LAST_DAY)}
          onChange={(day) => set(day.format('YYYY-MM-DD'))}
        />
      )}
    </WithUseField>
  ),
  antdForm: () => (
    <Form data-ai-role="form" data-ai-id="form" initialValues={{ fruit: 'f3' }} onFinish={keep}>
      <Form.Item name="who" label="Name" rules={[{ required: true, message: 'Enter a name.' }]}>
        <Input />
      </Form.Item>
      <Form.Item name="fruit" label="Fruit">
        <Select options={fruits} />
      </Form.Item>
      <button>Save</button>
    </Form>
  ),
  recipe: Recipe,
  admin: Admin,
};
