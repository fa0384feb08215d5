import { describe, expect, test } from 'vitest';
import { proposed } from '../../../../test/cli/proposed.js';

/** Code in another file that shows each of these to be a type of record. */
const api = (...types: string[]) => ({
  'api.js': types.map((type) => `export const delete${type} = ({ ${type}Id }) => ${type}Id;`).join('\n'),
});

describe('the types of record come from all the files read', () => {
  test.for([
    [
      'StatusPageToolbar',
      '<button onClick={onDelete}>Delete</button>',
      'button delete-status-page status-page delete high',
    ],
    [
      'NotificationRuleList',
      '<button onClick={add}>Add rule</button>',
      'button add-rule notification-rule create low',
    ],
    ['UserWebsites', '<Table columns={columns} />', 'table website-table website'],
    [
      'ClientToolbar',
      '<button onClick={onDelete}>Delete</button>',
      'button delete-client client delete high',
    ],
  ])('in %s, %s is %s', async ([name, jsx, expected]) => {
    const files = {
      ...api('StatusPage', 'NotificationRule', 'Website', 'Client'),
      'a.tsx': `const ${name} = () => ${jsx};`,
    };
    expect(await proposed(files)).toEqual([expected]);
  });

  test.for([
    [
      'EditorToolbar',
      '<button onClick={() => onSave(mode)}>Save mode</button>',
      'button save-mode mutate low',
    ],
    [
      'ForgotPasswordForm',
      '<button onClick={onSend}>Send link again</button>',
      'button send-link-again mutate medium',
    ],
    ['HeaderStatusControls', '<button onClick={onDelete}>Delete</button>', 'button delete delete high'],
  ])('a word that nothing shows to be one is no entity: in %s, %s is %s', async ([name, jsx, expected]) => {
    expect(await proposed({ 'index.tsx': `const ${name} = () => ${jsx};` })).toEqual([expected]);
  });
});

describe('of the records that a component is given, a control takes the one that it is about', () => {
  test.for([
    [
      'const Panel = ({ tournamentId }) => <form onSubmit={() => createCourt(tournamentId)}><input type="submit" value="Save" /></form>',
      ['form save-court court mutate low', 'button save-court court mutate low'],
    ],
    [
      'const Panel = ({ tournament, match }) => <button onClick={() => deleteMatch(tournament.id, match.id)}>Delete</button>',
      ['button delete-match match #match?.id delete high'],
    ],
    [
      'const FolderCard = ({ teamId, folder }) => <button onClick={() => onRename(teamId, folder.id)}>Rename</button>',
      ['button rename-folder folder #folder?.id mutate low'],
    ],
    [
      'const Panel = ({ setUserId }) => <select aria-label="Owner" onChange={setUserId} />',
      ['field owner select'],
    ],
  ] as const)('%s', async ([code, expected]) => {
    expect(await proposed({ 'index.tsx': code })).toEqual(expected);
  });
});

describe('in a loop', () => {
  test('an id that the file reads elsewhere will do, if the item is named after a type of record', async () => {
    const list = (item: string) => ({
      'index.tsx': `const drop = (${item}) => request(${item}.id);
        const App = () => all.map((${item}) => <button onClick={() => drop(${item})}>Delete</button>);`,
    });
    expect(await proposed(list('user'))).toEqual(['button delete-user user #user.id delete high']);
    expect(await proposed(list('item'))).toEqual(['button delete delete high ?']);
  });

  test.for([
    [
      'items.map((item) => <MenuItem key={item.id} onClick={item.onClick}>{item.title}</MenuItem>)',
      'button run-order-action action #item.id mutate high ?',
    ],
    [
      'files.map((file) => <button key={file.id} onClick={() => setFile(file)}>{file.name} Size: {file.size}</button>)',
      'button select-file file #file.id mutate low',
    ],
    [
      'flagTypes.map((flagType) => <button key={flagType.id} onClick={() => onSelect(flagType.id)}>{flagType.name}</button>)',
      'button select-flag-type flag-type #flagType.id read none',
    ],
    [
      'group.headers.map((header) => <button key={header.id} onClick={header.column.getToggleSortingHandler()} />)',
      'button sort-column column #header.id read none',
    ],
    [
      'days.map(({ index }) => <button key={index} onClick={() => onDelete(index)}>Delete</button>)',
      'button delete-day day delete high ?',
    ],
  ])('%s is %s', async ([jsx, expected]) => {
    expect(await proposed({ 'index.tsx': `const OrderMenu = () => ${jsx};` })).toEqual([expected]);
  });
});
