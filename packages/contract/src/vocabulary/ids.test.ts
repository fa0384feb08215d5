import { expect, it } from 'vitest';
import { withoutRecordId, withRecordIds } from './ids.js';

it.each([
  ['ban', [], 'ban'],
  ['ban', ['1', '2'], 'ban-1-2'],
  ['ban-1', ['1', '2'], 'ban-1-2'],
  ['ban-1-2', ['1', '2'], 'ban-1-2'],
  ['ban-2', ['1', '2'], 'ban-2-1'],
  ['ban-12', ['2'], 'ban-12-2'],
  ['ban', ['.*'], 'ban-.*'],
])('%s on the records %j is %s', (name, recordIds, id) => {
  expect(withRecordIds(name, recordIds)).toBe(id);
});

it.each([
  ['ban-0', '0', 'ban'],
  ['ban-10', '0', 'ban-10'],
  ['-0', '0', '-0'],
  ['ban-undefined', undefined, 'ban-undefined'],
])('%s without the record %j is %s', (name, recordId, shared) => {
  expect(withoutRecordId(name, recordId)).toBe(shared);
});
