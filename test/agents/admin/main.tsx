import {
  ActionButton,
  Checkbox,
  CortexProvider,
  DataTable,
  Form,
  FormField,
  Input,
  Navigation,
  Screen,
  Select,
  StatusBanner,
  Textarea,
} from '@cortexui/components';
import '@cortexui/components/styles.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { makeUsers, roles } from './users.js';

// An admin page: 8 links, a form of 6 fields, and a table with 2 buttons a row. `?rows=` says how many, all rendered.

const links = ['Dashboard', 'Users', 'Teams', 'Orders', 'Invoices', 'Reports', 'Settings', 'Help'].map(
  (label) => ({
    value: label.toLowerCase(),
    label,
    href: `#${label.toLowerCase()}`,
  }),
);
const columns = [
  { key: 'name', header: 'Name' },
  { key: 'email', header: 'Email' },
  { key: 'role', header: 'Role' },
];
const rows = Number(new URLSearchParams(location.search).get('rows') ?? 50);

function Admin() {
  const [users, setUsers] = useState(() => makeUsers(rows));
  const [status, setStatus] = useState('');

  async function create(values) {
    setUsers((all) => [{ ...values, id: Math.max(...all.map(({ id }) => id)) + 1 }, ...all]);
    setStatus(`Created ${values.name}.`);
  }
  async function remove(user) {
    setUsers((all) => all.filter(({ id }) => id !== user.id));
    setStatus(`Deleted ${user.name}.`);
  }

  return (
    <>
      <Navigation id="main" label="Main" value="users" items={links} />
      <Screen id="users" title="Users">
        {status && <StatusBanner variant="success">{status}</StatusBanner>}
        <Form id="new-user" onAction={create}>
          <FormField name="name" label="Full name" required>
            <Input />
          </FormField>
          <FormField name="email" label="Email" required>
            <Input type="email" />
          </FormField>
          <FormField name="phone" label="Phone">
            <Input type="tel" />
          </FormField>
          <FormField name="role" label="Role" required>
            <Select options={roles.map((value) => ({ value, label: value }))} />
          </FormField>
          <FormField name="notes" label="Notes">
            <Textarea />
          </FormField>
          <Checkbox name="invite" label="Send an invitation" />
          <ActionButton type="submit" action="create-user" label="Create user" />
        </Form>
        <DataTable
          id="user-list"
          entity="user"
          label="Users"
          rows={users}
          columns={columns}
          rowActions={(user) => (
            <>
              <ActionButton
                action="edit-user"
                label="Edit"
                onAction={() => setStatus(`Editing ${user.name}.`)}
              />
              <ActionButton
                action="delete-user"
                label="Delete"
                variant="danger"
                onAction={() => remove(user)}
              />
            </>
          )}
        />
      </Screen>
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <CortexProvider>
    <Admin />
  </CortexProvider>,
);
