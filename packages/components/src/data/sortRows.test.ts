import { expect, it } from 'vitest';
import { sortRows } from './sortRows.js';

const order = (values, direction, locale = 'en') =>
  sortRows(
    values.map((value) => ({ row: { value } })),
    { key: 'value' },
    direction,
    locale,
  ).map(({ row }) => row.value);

it.each([
  ['numbers', [-Infinity, -10, -2, 0, 1.25, 1.5, 10, 11n]],
  ['amounts sent as text', ['-10', '-2', '1.25', '1.5', '9007199254740992', '9007199254740993']],
  ['dates', [new Date('1969-01-01'), new Date('2026-02-01'), new Date('2026-10-01')]],
  ['ISO days', ['2025-12-31', '2026-02-01', '2026-10-01']],
  [
    'times with offsets',
    [
      '2026-05-04T15:00:00+09:00',
      '2026-05-04 08:00:00+00',
      '2026-05-04T09:00:00.000100Z',
      '2026-05-04T09:00:00.0002Z',
      new Date('2026-05-04T10:00Z'),
      '2026-05-04T06:00-0500',
    ],
  ],
  ['text', ['alder', 'Birch', 'Élan', 'fjord', 'Item 2', 'Item 10']],
  ['booleans', [false, true]],
  ['numbers before text', [2, '10', 'a']],
])('sorts %s both ways', (_kind, sorted) => {
  expect(order(sorted.toReversed(), 'asc')).toEqual(sorted);
  expect(order(sorted, 'desc')).toEqual(sorted.toReversed());
});

it('puts empty cells last both ways, and 0 is not empty', () => {
  const values = [null, 1, '', undefined, 0, NaN, new Date(NaN)];
  expect(order(values, 'asc').slice(0, 3)).toEqual([0, 1, null]);
  expect(order(values, 'desc').slice(0, 3)).toEqual([1, 0, null]);
});

it('follows the locale', () => {
  expect(order(['z', 'ä'], 'asc', 'de')).toEqual(['ä', 'z']);
  expect(order(['ä', 'z'], 'asc', 'sv')).toEqual(['z', 'ä']);
});

it('keeps ties in their order, and prefers sortValue', () => {
  const rows = ['bb', 'aa', 'c'].map((name) => ({ row: { name } }));
  const column = { key: 'name', sortValue: ({ name }) => name.length };
  expect(sortRows(rows, column, 'desc', 'en').map(({ row }) => row.name)).toEqual(['bb', 'aa', 'c']);
});
