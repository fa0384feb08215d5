import { ActionButton, DataTable, Entity, Price, Screen, Time } from '@cortexui/components';
import { createAgent, getByAction, getByAiId } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

const users = [
  { id: 0, name: 'Cleo', signedUp: 30 },
  { id: 1, name: 'Ada', signedUp: 4 },
  { id: 2, name: 'Bo', signedUp: null },
];
const columns = [
  { key: 'name', header: 'Name', sortable: true },
  { key: 'signedUp', header: 'Signed up', sortable: true },
];
const Users = (props) => <DataTable id="users" entity="user" rows={users} columns={columns} {...props} />;
const ids = (agent) => agent.snapshot().tables[0].rows.map(({ id }) => id);

describeConformance(DataTable, {
  states: [
    { rows: [], loading: true },
    { rows: [] },
    {
      rows: [],
      empty: (
        <>
          None <b>yet</b>
        </>
      ),
    },
    { sort: { key: 'name', direction: 'asc' }, page: 2 },
    { error: 'Offline' },
  ],
  render: (props) => (
    <DataTable
      id="users"
      entity="user"
      rows={users}
      columns={columns}
      pageSize={2}
      defaultSelection={[0]}
      {...props}
    />
  ),
  element: 'table',
  contract: { role: 'table', id: 'users', entity: 'user', totalRows: 3, state: 'idle' },
  styledElement: (table) => table.closest('.cx-table'),
});

describe('sorting', () => {
  it('is done by name, and says what it came to', async () => {
    render(<Users />);
    const agent = createAgent();
    const outcome = await agent.trigger('users-sort-signed-up');
    expect(outcome.changes.statuses).toEqual(['Sorted by Signed up, ascending']);
    expect(ids(agent)).toEqual(['1', '0', '2']);

    await agent.trigger('users-sort-signed-up');
    expect(ids(agent)).toEqual(['0', '1', '2']);
    expect(screen.getAllByRole('columnheader').map((header) => header.getAttribute('aria-sort'))).toEqual([
      null,
      'descending',
    ]);
    expect(screen.getByRole('table').dataset).toMatchObject({
      sortColumn: 'signedUp',
      sortDirection: 'desc',
    });
  });

  it('goes back to the first page', async () => {
    render(<Users pageSize={2} defaultPage={2} />);
    const agent = createAgent();
    await agent.trigger('users-sort-name');
    expect(ids(agent)).toEqual(['1', '2']);
  });

  it('stays as its owner says', async () => {
    const onSortChange = vi.fn();
    render(<Users sort={null} onSortChange={onSortChange} />);
    const agent = createAgent();
    await agent.trigger('users-sort-name');
    expect(onSortChange).toHaveBeenCalledExactlyOnceWith({ key: 'name', direction: 'asc' });
    expect(ids(agent)).toEqual(['0', '1', '2']);
  });
});

describe('cells', () => {
  const row = {
    id: 1,
    card: '4242424242424242',
    salary: 91234,
    total: 12.5,
    day: '2026-03-04',
    paid: false,
    stars: 3,
    at: new Date(0),
  };

  it('publish machine values', () => {
    const cells = [
      { key: 'total', header: 'Total', render: ({ total }) => <Price value={total} currency="EUR" /> },
      { key: 'day', header: 'Day', render: ({ day }) => <Time value={day} /> },
      { key: 'paid', header: 'Paid' },
      { key: 'at', header: 'At' },
      { key: 'stars', header: <b>★</b>, label: 'Stars', render: () => '★★★', value: ({ stars }) => stars },
    ];
    render(<Users rows={[row]} columns={cells} />);
    expect(createAgent().snapshot().tables[0]).toMatchObject({
      columns: ['Total', 'Day', 'Paid', 'At', 'Stars'],
      rows: [{ cells: ['12.5 EUR', '2026-03-04', 'false', '1970-01-01T00:00:00.000Z', '3'] }],
    });
  });

  it('keep out of the page what render masks', () => {
    const card = {
      key: 'card',
      header: 'Card',
      sortable: true,
      render: () => '•••• 4242',
      sortValue: (user) => user.card,
    };
    render(<Users rows={[row]} columns={[card]} selectable />);
    expect(document.body.innerHTML).not.toContain(row.card);
    expect(createAgent().snapshot().tables[0].rows[0].cells).toContain('•••• 4242');
  });

  it('of a sensitive column are neither read nor sorted by agents', async () => {
    const salary = {
      key: 'salary',
      header: 'Salary',
      sensitive: true,
      sortable: true,
      value: (user) => user.salary,
    };
    render(<Users rows={[row]} columns={[salary]} selectable />);
    const agent = createAgent();
    expect(screen.getByText('91234')).not.toHaveAttribute('data-ai-value');
    expect(agent.snapshot().tables[0]).toMatchObject({
      columns: ['Selected', 'Salary'],
      rows: [{ cells: ['false', '[redacted]'] }],
    });
    expect(JSON.stringify([agent.snapshot(), agent.getAvailableActions()])).not.toContain('91234');
    expect(await agent.trigger('users-sort-salary')).toMatchObject({ status: 'refused' });
  });
});

it('lets agents neither read nor sort a sensitive table', async () => {
  render(<Users sensitive />);
  const agent = createAgent();
  expect(JSON.stringify(agent.snapshot())).not.toContain('Cleo');
  expect(await agent.trigger('users-sort-name')).toMatchObject({ status: 'refused' });
});

describe('ids', () => {
  it.each([0, 'a"b]\\ c/é😀'])('%j is selected and acted on, and its row may delete itself', async (id) => {
    const onSelectionChange = vi.fn();
    function Page() {
      const [rows, setRows] = useState([{ id, name: 'Odd' }, users[1]]);
      const remove = (row) => (
        <ActionButton
          action="remove-user"
          label="Remove"
          onAction={async () => setRows(rows.filter((other) => other !== row))}
        />
      );
      return <Users rows={rows} rowActions={remove} onSelectionChange={onSelectionChange} />;
    }
    render(<Page />);
    const agent = createAgent();
    await agent.trigger(`users-select-row-${id}`);
    expect(await agent.trigger({ action: 'remove-user', entityId: id })).toMatchObject({ status: 'success' });
    expect(ids(agent)).toEqual(['1']);
    expect(onSelectionChange.mock.calls).toEqual([[[id]], [[]]]);
  });

  it('do not collide between two tables, nor between one table on several records', () => {
    const all = { pageSize: 1, defaultSelection: [0] };
    render(
      <>
        <Users {...all} />
        <Users {...all} id="admins" />
        {[7, 8].map((id) => (
          <Entity key={id} entity="team" entityId={id}>
            <Users {...all} id="members" />
          </Entity>
        ))}
      </>,
    );
    expect(document.body).toHaveValidAiContract();
    expect(getByAiId(document.body, 'members-select-row-8-0')).toHaveAiContract({
      entity: 'user',
      entityId: 0,
    });
  });

  it('never lend the record of the screen to rows or bulk actions', () => {
    render(
      <Screen id="team" entity="team" entityId={7}>
        <Users
          entity={undefined}
          defaultSelection={[0]}
          bulkActions={() => <ActionButton action="archive" label="Archive" />}
        />
      </Screen>,
    );
    expect(screen.getAllByRole('row')[1]).toHaveAiContract({ entity: 'users', entityId: 0 });
    expect(getByAction(document.body, 'archive')).toHaveAiContract({ entity: 'users', entityId: undefined });
  });
});

it.each([
  [{ rows: [users[0], { name: 'None' }] }, 'DataTable "users": rows[1] has no id'],
  [{ rows: [{ id: '' }] }, 'rows[0] has no id'],
  [{ rows: [{ id: 1 }, { id: '1' }] }, 'rows[0] and rows[1] share the id "1"'],
  [{ pageSize: 0 }, 'has a pageSize of 0'],
  [{ rows: [{ id: 1, name: { first: 'Ada' } }] }, 'column "name" holds an object'],
])('names the cause of bad input: %j', (props, message) => {
  expect(() => render(<Users {...props} />)).toThrow(message);
});

it.each([
  [{ loading: true }, 'loading', 'Loading…'],
  [{ 'data-ai-state': 'loading' }, 'loading', 'Loading…'],
  [{}, 'idle', 'Nothing to show'],
  [{ empty: 'No users yet' }, 'idle', 'No users yet'],
  [{ error: 'No connection' }, 'error', 'No connection'],
])('says why it has no rows: %j', (props, state, message) => {
  render(<Users rows={[]} pageSize={2} {...props} />);
  const { tables, statuses } = createAgent().snapshot();
  expect(screen.getByRole('table')).toHaveAiContract({ state });
  expect(tables[0]).toMatchObject({ totalRows: 0, rows: [] });
  expect(statuses.map((status) => status.message)).toEqual([message]);
});

it('hides its pager and bulk actions from agents along with itself', () => {
  render(<Users aiHidden pageSize={1} defaultSelection={[0]} />);
  expect(createAgent().snapshot()).toEqual(expect.not.objectContaining({ statuses: expect.anything() }));
  expect(createAgent().getAvailableActions()).toEqual([]);
});
