import { DataTable, NavLink, Pagination } from '@cortexui/components';
import { expectTypeOf, it } from 'vitest';

const rows = [{ id: 1, code: 'a', name: 'Ada' }];

it('infers the row and the id', () => {
  <DataTable
    id="users"
    rows={rows}
    columns={[
      { key: 'name', header: 'Name' },
      { key: 'initial', header: 'Initial', render: (row) => row.name[0] },
    ]}
    onSelectionChange={(ids) => expectTypeOf(ids).toEqualTypeOf<number[]>()}
  />;
  <DataTable
    id="users"
    rows={rows}
    columns={[]}
    getRowId={(row) => row.code}
    onSelectionChange={(ids) => expectTypeOf(ids).toEqualTypeOf<string[]>()}
  />;
  // @ts-expect-error The rows have no such property.
  <DataTable id="users" rows={rows} columns={[{ key: 'nmae', header: 'Name' }]} />;
});

it('needs the size of what is paged', () => {
  // @ts-expect-error `totalRows` needs `pageSize`.
  <Pagination id="users" totalRows={5} />;
});

it("takes a router link's own props", () => {
  const Link = (props: { to: string }) => props.to;
  <NavLink as={Link} to="/users" />;
  // @ts-expect-error The link needs `to`.
  <NavLink as={Link} />;
});
