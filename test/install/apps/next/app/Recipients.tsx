'use client';
import { FieldList, FormField, Input } from '@cortexui/components';

export function Recipients() {
  return (
    <FieldList name="recipients" label="Recipients" itemLabel="Recipient" defaultValue={[{ name: 'Ada' }]}>
      {(row) => (
        <FormField name={row.name('name')} label="Name">
          <Input />
        </FormField>
      )}
    </FieldList>
  );
}
