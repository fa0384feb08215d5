import {
  ActionButton,
  DescriptionList,
  FieldList,
  Form,
  FormField,
  Input,
  Modal,
  Section,
} from '@cortexui/components';
import { useState } from 'react';
import { z } from 'zod';
import { useApi } from '../data/useApi.js';
import { announce } from '../layout/announce.js';
import type { Customer } from '../server/records.js';

const schema = z.object({
  contacts: z.array(
    z.object({
      name: z.string().trim().min(1, 'Enter a name.'),
      phone: z.string().regex(/^\+?[\d ()-]{6,20}$/, 'Enter a phone number.'),
    }),
  ),
});

/** A list of rows in a drawer. An agent gives the whole list in one call. */
export function ContactsSection({
  customer,
  onChange,
}: {
  customer: Customer;
  onChange: () => Promise<void>;
}) {
  const { id, contacts } = customer;
  const api = useApi();
  const [isEditing, setEditing] = useState(false);

  async function save(values: z.infer<typeof schema>) {
    await api.saveContacts(id, values.contacts);
    await onChange();
    setEditing(false);
    announce('The contacts were saved.');
  }

  return (
    <Section
      id="contacts"
      title="Contacts"
      className="bo-card"
      actions={
        <ActionButton
          action="edit-contacts"
          label="Edit contacts"
          variant="secondary"
          size="small"
          actionType="read"
          onAction={() => setEditing(true)}
        />
      }
    >
      {contacts.length > 0 ? (
        <DescriptionList items={contacts.map(({ name, phone }) => ({ label: name, value: phone }))} />
      ) : (
        <p className="bo-muted">Nobody yet.</p>
      )}
      <Modal
        id="contacts-drawer"
        title="Edit contacts"
        side="end"
        open={isEditing}
        onClose={() => setEditing(false)}
      >
        <Form
          id="contact-list"
          description="Replaces the customer's contacts."
          schema={schema}
          onAction={save}
        >
          <FieldList
            name="contacts"
            label="People to call, in order"
            itemLabel="Contact"
            defaultValue={contacts}
            max={5}
          >
            {(row) => (
              <>
                <FormField name={row.name('name')} label="Name" required>
                  <Input defaultValue={row.defaultValue.name} autoComplete="off" />
                </FormField>
                <FormField name={row.name('phone')} label="Phone" required>
                  <Input type="tel" defaultValue={row.defaultValue.phone} autoComplete="off" />
                </FormField>
              </>
            )}
          </FieldList>
          <ActionButton
            type="submit"
            action="save-contacts"
            label="Save contacts"
            actionType="mutate"
            risk="low"
            idempotent
          />
        </Form>
      </Modal>
    </Section>
  );
}
