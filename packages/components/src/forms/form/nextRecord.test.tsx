import { createAgent } from '@cortexui/testing';
import { render } from '@testing-library/react';
import { useState } from 'react';
import { expect, it } from 'vitest';
import { ActionButton, Form, FormField, Input } from '../../index.js';

/** Its handler catches its own failure, and shows it only after the form has moved on. */
function Profile({ failure }) {
  const [record, setRecord] = useState('ann');
  const [error, setError] = useState();
  async function save() {
    await new Promise((resolve) => setTimeout(resolve, 10));
    setRecord('bob');
    await new Promise((resolve) => setTimeout(resolve, 10));
    setError(failure);
  }
  return (
    <Form id="profile" entity="user" entityId={record} onAction={save}>
      <FormField name="city" label="City" error={error}>
        <Input />
      </FormField>
      <ActionButton type="submit" action="save" label="Save" />
    </Form>
  );
}

it.for([
  [undefined, 'success'],
  ['Could not save.', 'triggered'],
])('a form that moves on while it saves, and then shows the error %s, says %s', async ([failure, status]) => {
  render(<Profile failure={failure} />);
  expect(await createAgent().submit('profile', { city: 'Ghent' })).toMatchObject({ status });
});
