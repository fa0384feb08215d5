import { ActionButton, DataTable } from '@cortexui/components';
import { dispatch, SELECTION_EVENT } from '@cortexui/contract/internal';
import { createAgent } from '@cortexui/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { Profiler, useEffect, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';

const make = (length) => Array.from({ length }, (_, id) => ({ id, name: `User ${id}` }));
const users = make(5);
const columns = [{ key: 'name', header: 'Name', sortable: true }];
const Users = (props) => <DataTable id="users" entity="user" rows={users} columns={columns} {...props} />;
const ids = (agent) => agent.snapshot().tables[0].rows.map(({ id }) => Number(id));

describe('paging', () => {
  it('is done by name, and says which rows are shown', async () => {
    render(<Users pageSize={2} />);
    const agent = createAgent();
    expect((await agent.trigger('users-next-page')).changes.statuses).toEqual(['3–4 of 5']);
    await agent.trigger('users-page-3');
    expect(ids(agent)).toEqual([4]);
    expect(agent.snapshot().tables[0].totalRows).toBe(5);
    expect(await agent.trigger('users-next-page')).toMatchObject({ status: 'refused', code: 'unavailable' });
  });

  it('moves to the last page when rows shrink, and stays there when they return', () => {
    const onPageChange = vi.fn();
    const props = { pageSize: 2, defaultPage: 3, onPageChange };
    const { rerender } = render(<Users {...props} />);
    rerender(<Users {...props} rows={make(3)} />);
    expect(ids(createAgent())).toEqual([2]);
    rerender(<Users {...props} />);
    expect(ids(createAgent())).toEqual([2, 3]);
    expect(onPageChange.mock.calls).toEqual([[2]]);
  });

  it('keeps the page from a URL while the first rows load', () => {
    const onPageChange = vi.fn();
    const props = { pageSize: 2, page: 3, onPageChange };
    const { rerender } = render(<Users {...props} rows={[]} totalRows={0} loading />);
    rerender(<Users {...props} rows={[users[4]]} totalRows={5} />);
    expect(onPageChange).not.toHaveBeenCalled();
    rerender(<Users {...props} rows={[]} totalRows={4} />);
    rerender(<Users {...props} rows={[]} totalRows={4} />);
    expect(onPageChange.mock.calls).toEqual([[2]]);
  });

  it('makes an agent wait for the server, which alone sorts and slices', async () => {
    function Page() {
      const [page, setPage] = useState(1);
      const [sort, setSort] = useState(null);
      const [data, setData] = useState({ rows: users.slice(0, 2), total: 5 });
      useEffect(() => {
        if (page === 1 && !sort) return;
        // oxlint-disable-next-line react/set-state-in-effect -- Many apps start loading a render late, like this.
        setData(undefined);
        setTimeout(setData, 30, { rows: sort ? [users[3], users[1]] : users.slice(2, 4), total: 5 });
      }, [page, sort]);
      const state = { page, onPageChange: setPage, sort, onSortChange: setSort };
      return (
        <Users {...state} pageSize={2} rows={data?.rows ?? []} totalRows={data?.total} loading={!data} />
      );
    }
    render(<Page />);
    const agent = createAgent();
    await agent.trigger('users-next-page');
    expect(ids(agent)).toEqual([2, 3]);
    expect(screen.getByRole('button', { name: 'Next page' })).toHaveFocus();
    await agent.trigger('users-sort-name');
    expect(ids(agent)).toEqual([3, 1]);
    expect(screen.getByText('1–2 of 5')).toBeVisible();
  });

  it('bounds a snapshot of 5,000 rows, and gives the true total', () => {
    render(<Users rows={make(5000)} pageSize={25} />);
    const snapshot = createAgent().snapshot();
    expect(snapshot.tables[0].totalRows).toBe(5000);
    expect(snapshot.actions.map(({ action }) => action)).toContain('users-next-page');
    expect(JSON.stringify(snapshot).length).toBeLessThan(16_000);
  });
});

describe('searching', () => {
  const people = [
    { id: 0, name: 'Zoë Adler', city: 'Oslo', card: '4242', pin: '7777' },
    { id: 1, name: 'Bo Adler', city: 'Lima', card: '5555', pin: '8888' },
    { id: 2, name: 'Cy', city: 'Oslo', card: '6666', pin: '9999' },
  ];
  const cells = [
    { key: 'name', header: 'Name', render: ({ name }) => <b>{name}</b> },
    { key: 'city', header: 'City' },
    { key: 'card', header: 'Card', render: ({ card }) => `••${card.slice(2)}` },
    { key: 'pin', header: 'PIN', sensitive: true },
  ];
  const shown = () => [...document.querySelectorAll('tbody tr')].map((row) => Number(row.dataset.aiEntityId));
  const box = () => document.querySelector('input');

  it.each([
    ['oslo  ZOE', [0]],
    ['adler', [0, 1]],
    ['  ', [0, 1, 2]],
    ['4242', []],
    ['7777', []],
  ])('for %j finds %j, and never by what is masked or secret', (search, found) => {
    render(<Users rows={people} columns={cells} search={search} />);
    expect(shown()).toEqual(found);
  });

  it('is done by name, from any page, and lets go of the rows that it hides', async () => {
    const onSelectionChange = vi.fn();
    render(
      <Users
        rows={people}
        columns={cells}
        searchable
        pageSize={1}
        defaultPage={2}
        defaultSelection={[0, 1]}
        onSelectionChange={onSelectionChange}
      />,
    );
    const outcome = await createAgent().fill(null, { 'users-search': 'oslo' });
    expect(outcome.status).toBe('success');
    expect(screen.getByText('2 matches for “oslo”')).toBeInTheDocument();
    expect(shown()).toEqual([0]);
    expect(onSelectionChange).toHaveBeenCalledExactlyOnceWith([0]);
  });

  it('makes an agent wait for the server, which alone searches', async () => {
    function Page() {
      const [state, setState] = useState({ rows: users });
      function search() {
        setState({ rows: users, loading: true });
        setTimeout(setState, 30, { rows: [users[3]] });
      }
      return <Users {...state} totalRows={state.rows.length} onSearchChange={search} />;
    }
    render(<Page />);
    await createAgent().fill(null, { 'users-search': 'anything' });
    expect(shown()).toEqual([3]);
  });

  it('keeps what is typed through a late echo, and follows any other change', () => {
    const table = (search) => <Users search={search} onSearchChange={() => {}} />;
    const { rerender } = render(table(''));
    for (const value of ['a', 'ab ']) fireEvent.change(box(), { target: { value } });
    rerender(table('a'));
    expect(box()).toHaveValue('ab ');
    rerender(table('back'));
    expect(box()).toHaveValue('back');
  });
});

describe('selection', () => {
  const archive = (onArchive) => (selected, clear) => (
    <ActionButton
      action="archive-users"
      label="Archive"
      onAction={async () => (onArchive(selected), clear())}
    />
  );

  it('is one action for all rows, and feeds bulk actions across pages', async () => {
    const onArchive = vi.fn();
    render(<Users pageSize={2} bulkActions={archive(onArchive)} />);
    const agent = createAgent();
    const { changes } = await agent.trigger({ action: 'users-select-row', entityId: 0 });
    expect(changes).toMatchObject({
      statuses: ['1 selected'],
      actions: expect.arrayContaining(['archive-users']),
    });

    const [table] = agent.snapshot().tables;
    expect(table.rowActions).toMatchObject([{ action: 'users-select-row' }]);
    expect(table.rows.map(({ cells }) => cells[0])).toEqual(['true', 'false']);
    expect(screen.getByRole('checkbox', { name: 'Select row User 0' })).toHaveAiContract({
      state: 'selected',
    });
    expect(screen.getByRole('checkbox', { name: 'Select all rows shown' })).toBePartiallyChecked();

    await agent.run([{ trigger: 'users-next-page' }, { trigger: 'users-select-all' }]);
    expect(await agent.trigger('archive-users')).toMatchObject({ status: 'success' });
    expect(onArchive).toHaveBeenCalledExactlyOnceWith([0, 2, 3]);
    expect(screen.getByText('None selected')).toBeVisible();
  });

  it('tells the runtime the whole selection, where its actions are, and why it failed', () => {
    render(<Users pageSize={2} selection={[0, 4]} bulkActions={archive(vi.fn())} error="Offline." />);
    const access = {};
    dispatch(screen.getByRole('table'), SELECTION_EVENT, access);
    expect(access.ids).toEqual(['0', '4']);
    expect(access.actions).toContainElement(screen.getByText('Archive'));
    expect(screen.getByRole('table')).toHaveAiContract({ state: 'error', result: 'error:Offline.' });
  });

  it('extends to all pages, lets go of one page, and clears', async () => {
    const onSelectionChange = vi.fn();
    render(<Users pageSize={2} onSelectionChange={onSelectionChange} />);
    const names = ['select-all', 'select-all-pages', 'select-all', 'clear-selection'];
    await createAgent().run(names.map((name) => ({ trigger: `users-${name}` })));
    expect(onSelectionChange.mock.calls.flat()).toEqual([[0, 1], [0, 1, 2, 3, 4], [2, 3, 4], []]);
  });

  it.each([
    ['drops rows that were filtered out', {}, [0]],
    ["keeps rows on a server's other pages", { totalRows: 5 }, [0, 4]],
    ['sets aside missing rows while it loads', { loading: true }, [0]],
    ['sets aside missing rows while it shows an error', { error: 'Offline.' }, [0]],
    ['drops rows when one page holds all that a server has', { totalRows: 2 }, [0]],
  ])('%s', async (_name, props, expected) => {
    const onArchive = vi.fn();
    render(<Users rows={make(2)} selection={[0, 4]} bulkActions={archive(onArchive)} {...props} />);
    await act(async () => screen.getByText('Archive').click());
    expect(onArchive).toHaveBeenCalledExactlyOnceWith(expected);
  });

  it.each([
    ['keeps it through a failed load', [{ rows: [], totalRows: undefined, error: 'Offline.' }, {}], [0, 4]],
    [
      'keeps it when the page turns before the rows',
      [{ page: 2 }, { page: 2, rows: users.slice(2, 4) }],
      [0, 4],
    ],
    ['drops a deleted row', [{ rows: users.slice(1, 3), totalRows: 8 }], [4]],
    ['drops what a filter may have hidden', [{ totalRows: 3 }], [0]],
  ])("of a server's table %s", (_name, changes, expected) => {
    const bulkActions = vi.fn();
    const table = (props) => (
      <Users
        rows={make(2)}
        totalRows={9}
        pageSize={2}
        defaultSelection={[0, 4]}
        bulkActions={bulkActions}
        {...props}
      />
    );
    const { rerender } = render(table());
    for (const props of changes) rerender(table(props));
    expect(bulkActions.mock.lastCall[0]).toEqual(expected);
  });
});

it('renders no other row of 1,000 when one is acted on or selected', async () => {
  const rows = make(1000);
  const drawn = [];
  const committed = [];
  const counted = [{ key: 'name', header: 'Name', render: (row) => (drawn.push(row.id), row.name) }];
  const work = {};
  work.promise = new Promise((resolve) => (work.resolve = resolve));
  const rowActions = (row) => (
    <Profiler id={String(row.id)} onRender={(id) => committed.push(id)}>
      <ActionButton action="invite" label="Invite" onAction={() => work.promise} />
    </Profiler>
  );
  function Page() {
    const [selection, setSelection] = useState([]);
    return (
      <Users
        rows={rows}
        columns={counted}
        rowActions={rowActions}
        getRowId={(row) => row.id}
        selection={selection}
        onSelectionChange={setSelection}
      />
    );
  }
  render(<Page />);
  const find = (id) => document.querySelector(`[data-ai-id=${id}]`);
  expect(drawn.splice(0)).toHaveLength(1000);
  expect(committed.splice(0)).toHaveLength(1000);

  fireEvent.click(find('invite-500'));
  await act(async () => work.resolve());
  expect(find('invite-500')).toHaveAiContract({ state: 'success' });
  expect(drawn).toEqual([]);
  expect(committed.splice(0)).toEqual(['500', '500']);

  fireEvent.click(find('users-select-row-7'));
  expect(drawn).toEqual([7]);
  expect(committed).toEqual(['7']);
});
