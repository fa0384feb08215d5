import { expect, test } from 'vitest';
import { withView } from './withView.js';

const viewOf = (view, outcome = {}) => withView([{ status: 'success', ...outcome }], view)[0].view;

test('a state that most rows share is said once, and the other rows say how they differ', () => {
  const kept = { delete: 'disabled: Has orders' };
  const rows = [kept, kept, { ...kept, pin: 'selected' }, kept, undefined].map((states) => ({ states }));
  expect(viewOf({ tables: [{ rows }] }).tables).toEqual([
    { rowStates: kept, rows: [{}, {}, { states: { pin: 'selected' } }, {}, { states: { delete: 'idle' } }] },
  ]);
  expect(viewOf({ tables: [{ rows: rows.slice(3) }] }).tables).toEqual([{ rows: rows.slice(3) }]);
});

test('a status that the outcome gives is not repeated, unless it is an error', () => {
  const statuses = [{ message: 'Saved.' }, { message: 'Full.', state: 'error' }, { message: 'Old news.' }];
  const changes = { statuses: ['Saved.', 'Full.'] };
  expect(viewOf({ statuses }, { changes })).toEqual({ statuses: statuses.slice(1) });
  expect(viewOf({ statuses: [statuses[0]] }, { changes })).toBeUndefined();
});

test("a form's button and an id that follows from its record are left out", () => {
  const forms = [{ id: 'f', action: 'save', state: 'success' }];
  const actions = [
    { action: 'save', state: 'success' },
    { action: 'undo', id: 'undo-7', entityId: '7' },
  ];
  expect(viewOf({ forms, actions })).toEqual({ forms, actions: [{ action: 'undo', entityId: '7' }] });
});
