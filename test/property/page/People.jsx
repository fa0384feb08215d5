import { ActionButton, DataTable, Input } from '@cortexui/components';
import { useEffect, useRef, useState } from 'react';
import { NAMES } from './scenario.js';

const ignore = () => {};
const columns = [{ key: 'id', header: 'Name' }];

/** A table written by hand, with ARIA in place of states. It keys its rows by position. */
function PlainTable({ rows, loading, error, selection, onSelectionChange, rowActions, bulkActions }) {
  const ids = selection.filter((id) => rows.some((row) => row.id === id));
  const toggle = (id) =>
    onSelectionChange(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]);
  return (
    <div data-ai-section="people" data-ai-entity="person" aria-busy={loading}>
      {error && <p role="alert">{error}</p>}
      <button data-ai-action="people-select-all" onClick={() => onSelectionChange(rows.map(({ id }) => id))}>
        Select all
      </button>
      {ids.length > 0 && bulkActions(ids)}
      <table>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} data-ai-entity-id={row.id}>
              <td>
                <input
                  type="checkbox"
                  aria-label="Select"
                  data-select={row.id}
                  checked={ids.includes(row.id)}
                  onChange={() => toggle(row.id)}
                />
              </td>
              <td>{rowActions(row, { entity: 'person', entityId: row.id })}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A list that is searched on the server, and keeps its old rows in view until the answer comes. */
export function People({ app, server, hands, onEdit }) {
  const [table, setTable] = useState({ names: NAMES });
  const [selection, setSelection] = useState([]);
  const latest = useRef({ text: '', turn: 0, timer: undefined }).current;

  function load() {
    const turn = ++latest.turn;
    const show = (next) => turn === latest.turn && setTable(({ names }) => ({ names, ...next }));
    show({ loading: true });
    server.search(latest.text).then(
      (names) => show({ names }),
      ({ message }) => show({ error: message }),
    );
  }
  function search(text) {
    latest.text = text;
    clearTimeout(latest.timer);
    if (app.debounce) latest.timer = setTimeout(load, app.debounce);
    else load();
  }
  async function remove(id) {
    const drop = () => setTable((now) => ({ ...now, names: now.names.filter((name) => name !== id) }));
    if (app.isOptimistic) drop();
    await server.write('remove', [id]);
    drop();
  }
  useEffect(() => {
    Object.assign(hands, { refresh: load, selection: selection.filter((id) => table.names.includes(id)) });
  });
  // oxlint-disable-next-line react/exhaustive-deps -- Only as it mounts.
  useEffect(() => (app.isRefreshing ? load() : undefined), []);

  const props = {
    rows: table.names.map((id) => ({ id })),
    loading: table.loading,
    error: table.error,
    selection,
    onSelectionChange: setSelection,
    rowActions: ({ id }, record) => (
      <>
        <ActionButton
          {...record}
          action="star"
          label="Star"
          data-star={id}
          onError={ignore}
          onAction={() => server.write('star', [id])}
        />
        <ActionButton
          {...record}
          action="remove"
          label="Remove"
          actionType="delete"
          onError={ignore}
          onAction={() => remove(id)}
        />
        <ActionButton {...record} action="edit" label="Edit" onAction={() => onEdit(id)} />
      </>
    ),
    bulkActions: (ids) => (
      <ActionButton
        action="archive"
        label="Archive"
        risk={app.isBulkGuarded ? 'high' : 'low'}
        onError={ignore}
        onAction={() => server.write('archive', ids)}
      />
    ),
  };
  return (
    <>
      <Input name="q" label="Search" onValueChange={search} />
      {app.table === 'plain' ? (
        <PlainTable {...props} />
      ) : (
        <DataTable
          id="people"
          entity="person"
          columns={columns}
          pageSize={app.pageSize}
          {...props}
          rowActions={(row) => props.rowActions(row)}
        />
      )}
    </>
  );
}
