import { ActionButton, Section } from '@cortexui/components';
import { TableBase, TableCell, TableRow } from '@cortexui/primitives';
import { range } from '../render.js';

export const rows = Number(new URLSearchParams(location.search).get('rows'));

/** As many rows of two buttons as the address asks for. */
export const People = () => (
  <Section id="people">
    <TableBase id="users" entity="user">
      {range(rows).map((id) => (
        <TableRow key={id} entityId={id}>
          <TableCell>Person {id}</TableCell>
          <TableCell>
            <ActionButton action="edit-user">Edit</ActionButton>
            <ActionButton action="delete-user" variant="danger">
              Delete
            </ActionButton>
          </TableCell>
        </TableRow>
      ))}
    </TableBase>
  </Section>
);
