import { Form as AgentForm } from '@cortexui/components';
import { Checkbox, Select } from 'radix-ui';
import { useForm } from 'react-hook-form';
import { FormControl, FormField, FormLabel, FormMessage } from './form.jsx';

const Button = 'button';

export function TaskForm({ save }) {
  const form = useForm({ defaultValues: { title: '', status: '', urgent: false } });
  const item = (name, label, required, render) => (
    <FormField
      control={form.control}
      name={name}
      rules={{ required }}
      render={({ field }) => (
        <div>
          <FormLabel>{label}</FormLabel>
          {render(field)}
          <FormMessage />
        </div>
      )}
    />
  );
  const fields = (
    <>
      {item('title', 'What to do', 'Enter a title.', (field) => (
        <FormControl>
          <input {...field} />
        </FormControl>
      ))}
      {item('status', 'Stage', 'Choose a stage.', (field) => (
        <Select.Root defaultValue={field.value} onValueChange={field.onChange}>
          <FormControl>
            <Select.Trigger>
              <Select.Value placeholder="Not set" />
            </Select.Trigger>
          </FormControl>
          <Select.Portal>
            <Select.Content>
              {['Open', 'Done'].map((label) => (
                <Select.Item key={label} value={label.toLowerCase()}>
                  <Select.ItemText>{label}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Content>
          </Select.Portal>
        </Select.Root>
      ))}
      {item('urgent', 'Needed today', false, (field) => (
        <FormControl>
          <Checkbox.Root checked={field.value} onCheckedChange={field.onChange} />
        </FormControl>
      ))}
    </>
  );
  return (
    <AgentForm id="task" onSubmit={form.handleSubmit(save)}>
      {fields}
      <Button type="submit" data-ai-action="save-task">
        Save
      </Button>
    </AgentForm>
  );
}
