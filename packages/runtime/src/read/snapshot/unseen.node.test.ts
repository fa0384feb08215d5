import { expect, test } from 'vitest';
import { unseen } from './unseen.js';

const row = (id, text = 'a') => ({ id: String(id), cells: [text] });
const table = (...rows) => ({ id: 't', columns: ['Name'], totalRows: rows.length, rows });
const field = (name, value) => ({ name, type: 'text', value });
const navigation = [{ id: 'home', current: true }, { id: 'help' }];
const page = (parts?) => ({
  screen: 'list',
  navigation,
  actions: [{ action: 'add' }],
  forms: [{ id: 'f', fields: [field('a', '1'), field('b', '2')] }],
  tables: [table(row(1), row(2), row(3))],
  text: [{ lines: ['Hello'] }],
  ...parts,
});
const dialog = { screen: 'list', modal: { id: 'edit', label: 'Edit' }, fields: [field('name', 'Ada')] };
const { navigation: _navigation, ...content } = page();

test.for([
  ['nothing changed', page(), page(), undefined],
  ['a dialog opened', page(), dialog, dialog],
  ['a dialog closed', dialog, page(), content],
  [
    'another screen',
    page(),
    page({ screen: 'help', navigation: [{ id: 'home' }, { id: 'help', current: true }] }),
    { ...content, screen: 'help', navigation: [{ id: 'help', current: true }] },
  ],
  [
    'more text',
    page(),
    page({ text: [{ lines: ['Hello', 'Hello', 'Bye'] }] }),
    { text: [{ lines: ['Hello', 'Bye'] }] },
  ],
  [
    'another screen with the same footer',
    { screen: 'a', text: [{ lines: ['Paid'] }, { around: true, lines: ['Footer'] }] },
    { screen: 'b', text: [{ lines: ['Paid'] }, { around: true, lines: ['Footer'] }] },
    { screen: 'b', text: [{ lines: ['Paid'] }] },
  ],
  ['an action went', page(), page({ actions: undefined }), { omitted: ['No longer shown: add.'] }],
  [
    'a field changed',
    page(),
    page({ forms: [{ id: 'f', fields: [field('a', '1'), field('b', '3')] }] }),
    { forms: [{ id: 'f', fields: [field('b', '3')] }] },
  ],
  [
    'a row changed and one went',
    page(),
    page({ tables: [table(row(1), row(3, 'b'))] }),
    {
      tables: [{ ...table(row(3, 'b')), totalRows: 2 }],
      omitted: ['Rows gone from t: 2.', 'The other 1 shown rows of t are unchanged.'],
    },
  ],
  [
    'the rows were sorted',
    page(),
    page({ tables: [table(row(3), row(2), row(1))] }),
    { tables: [table(row(3), row(2), row(1))] },
  ],
  ['a search left one row', page(), page({ tables: [table(row(2))] }), { tables: [table(row(2))] }],
  ['no row is left', page(), page({ tables: [table()] }), { tables: [table()] }],
])('%s', ([, before, now, view]) => {
  const given = structuredClone([before, now]);
  expect(unseen(before, now)).toStrictEqual(view);
  expect([before, now]).toEqual(given);
});
