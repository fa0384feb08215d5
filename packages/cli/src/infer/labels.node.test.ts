import { describe, expect, test } from 'vitest';
import { inComponent, proposed } from '../../../../test/cli/proposed.js';

describe('a label is found where a person sees it', () => {
  test.for([
    '<Tooltip><TooltipTrigger asChild><Button onClick={go}><Star /></Button></TooltipTrigger><TooltipContent>Save note</TooltipContent></Tooltip>',
    '<TooltipTrigger><Button onPress={go}><Star /></Button><Tooltip>Save note</Tooltip></TooltipTrigger>',
    '<Button onClick={go}><IconLabel icon={<Star />} label="Save note" /></Button>',
    '<Button onClick={go} buttonText="Save note" />',
    '<button onClick={go}><Trans>save_note_btn</Trans></button>',
    "<button onClick={go}>{t('notes|Save note')}</button>",
    "<button onClick={go}>{t('notes:Save note')}</button>",
    "<button onClick={go}>{intl.get('save_note')}</button>",
    "<button onClick={go}>{isNew && 'Save note'}{isOld && 'Keep note'}</button>",
    '<button onClick={go}><b>Save note</b><p>It goes to the list of your team at once</p></button>',
    '<button onClick={go}>Click here to save note</button>',
  ])('%s', async (jsx) => {
    expect(await proposed(inComponent(jsx))).toEqual(['button save-note note mutate low']);
  });
});

describe('a name keeps to the words of its label', () => {
  test.for([
    ['<button onClick={go}>Quick preview</button>', 'button quick-preview read none'],
    ['<button onClick={() => setDays(30)}>30 days</button>', 'button select-30-days mutate low'],
    ['<button onClick={go}>Re-open issue</button>', 'button reopen-issue issue mutate low'],
    [
      '<button onClick={() => column.toggleSorting()}>Last viewed</button>',
      'button sort-by-last-viewed read none',
    ],
    [
      '<button onClick={onToggleToolbar}>Formatting toolbar</button>',
      'button toggle-formatting-toolbar mutate low',
    ],
    [
      "<button onClick={go}>{isNew ? 'Create note' : 'Update note'}</button>",
      'button save-note note mutate low',
    ],
    ['<button onClick={() => setExpanded(true)}>+{hidden} more</button>', 'button show-more read none'],
    ['<button onClick={go}>Save note as is to</button>', 'button save-note note mutate low'],
    ['<a href={path}><b>{segment.name}</b> Match all</a>', 'link navigate none'],
    ['<textarea ref={notes} placeholder="You can use basic Markdown in here" />', 'field notes textarea'],
    [
      '<Tooltip title="If this is on, the routine waits for one log before each new day"><IconButton><HelpIcon /></IconButton></Tooltip>',
      'button show-help read none',
    ],
    ['<input aria-label="Username, e.g. ann" />', 'field username text'],
    ['<Select label="Select a country (optional)" />', 'field country select'],
    ['<a href="https://example.com/docs/macros"><Book /></a>', 'link macros-docs navigate none'],
    ['<a href="https://github.com/acme/shop"><Cat /></a>', 'link github navigate none'],
    ['<a href="/docs">Click here</a>', 'link docs navigate none'],
    ['<Item render={<a href="https://help.example.com" />}>Support</Item>', 'link support navigate none'],
    ["<Link to={route('/clients/:id/edit', ids)}>{client.name}</Link>", 'link navigate none'],
  ])('%s is %s', async ([jsx, expected]) => {
    expect(await proposed(inComponent(jsx))).toEqual([expected]);
  });
});

describe('a label in another script keeps its words', () => {
  test.for([
    ['<button onClick={onSelect}>删除</button>', 'button delete delete high'],
    ['<button onClick={onSelect}>Удалить</button>', 'button delete delete high'],
    ['<a href="/settings">Настройки</a>', 'link настройки navigate none'],
    ['<input aria-label="Имя" />', 'field имя text'],
  ])('%s is %s', async ([jsx, expected]) => {
    expect(await proposed(inComponent(jsx))).toEqual([expected]);
  });
});

describe('a control with no label is named after what it opens, or after its field', () => {
  const withState = (jsx: string) => ({
    'index.tsx': `export function App() { const [asking, setAsking] = useState(false); return <>${jsx}</>; }`,
  });

  test.for([
    [
      '<button onClick={() => setAsking(true)} /><Modal opened={asking} title="Shorten URL" />',
      'open-shorten-url',
    ],
    ['<button onClick={() => setAsking(true)} />{asking && <InviteTeamDialog />}', 'open-invite-team'],
    [
      '<Dialog><DialogTrigger><Button icon={<Chart />} /></DialogTrigger><DialogTitle>Server load</DialogTitle></Dialog>',
      'open-server-load',
    ],
    [
      '<FormField name="timezone" render={() => <PopoverTrigger><Button>{zone}</Button></PopoverTrigger>} />',
      'open-timezone-menu',
    ],
    ['<RenameDialog><Button>Rename</Button></RenameDialog>', 'open-rename'],
  ])('%s is %s', async ([jsx, name]) => {
    expect(await proposed(withState(jsx))).toEqual([`button ${name} navigate none`]);
  });
});

describe('what only looks like a control gets no proposal', () => {
  test.for([
    '<FormField component={TextField} select><MenuItem value="day">Day</MenuItem></FormField>',
    '<Button disabled>Current plan</Button>',
    '<MenuItem><RoundingField unit="kg" /></MenuItem>',
    '<Switch checked={isPicked} tabIndex={-1} />',
    '<FastField name="entries">{() => <Entries />}</FastField>',
  ])('%s', async (jsx) => {
    expect(await proposed(inComponent(jsx))).toEqual([]);
  });

  test('nor does a button whose label and handler both come from its props', async () => {
    const tile = 'const Tile = ({ title, onClick }) => <button onClick={onClick}>{title}</button>;';
    expect(await proposed({ 'Tile.tsx': tile })).toEqual([]);
  });

  test("nor does an app's own component that only shows text, or whose control is annotated inside it", async () => {
    const files = {
      'parts.tsx': `export const TextField = ({ value }) => <dd>{value}</dd>;
        export const StarButton = () => <button onClick={star}>Star</button>;
        export const NameInput = ({ onChange }) => <input name="name" onChange={onChange} />;`,
      ...inComponent(
        '<TextField id="size" value={size} /><StarButton type="space" /><NameInput label="Owner" onChange={go} />',
        "import { TextField, StarButton, NameInput } from './parts';",
      ),
    };
    // A field that is given a label and a handler is a control of its own, and still gets its question.
    expect(await proposed(files)).toEqual([
      'field owner text ?',
      'button star mutate low',
      'field name text',
    ]);
  });
});

test('a field in a component that drops its props is annotated inside, and only a secret gets a question', async () => {
  const files = {
    'parts.tsx': 'export const TextField = ({ name }) => <input name={name} />;',
    ...inComponent(
      '<TextField name="host" /><TextField name="apiKey" />',
      "import { TextField } from './parts';",
    ),
  };
  expect(await proposed(files)).toEqual(['field apiKey text secret ?', 'field text']);
});

describe('the guard', () => {
  test.for([
    ['<button onClick={go}>Accept request</button>', 'button accept-request mutate high'],
    ['<button onClick={go}>Accept invitation</button>', 'button accept-invitation invitation mutate medium'],
    ['<button onClick={go}>Close alert</button>', 'button close-alert mutate high'],
    ['<button onClick={() => editDay.mutate(day)}><Check /></button>', 'button edit-day day mutate low'],
    ['<button onClick={() => save({ toDelete: deleteList })}>Save</button>', 'button save mutate high'],
    ['<button onClick={() => copyFlag.mutate(flag)}>Copy flag</button>', 'button copy-flag create low'],
    [
      '<Dialog>All its sets will be removed. <button onClick={() => saveDay(day)}>Continue</button></Dialog>',
      'button save-day day mutate high',
    ],
    [
      '<input name="reps" onChange={(text) => { setReps(text); if (!text) deleteReps.mutate(id); }} />',
      'field reps text high',
    ],
    ['<Switch label="Public" onChange={() => editPlan.mutate(plan)} />', 'field public checkbox high'],
    [
      '<Switch label="Tag" onChange={() => { const copy = new Set(tags); copy.delete(tag); setTags(copy); }} />',
      'field tag checkbox',
    ],
    ['<Switch label="Public" onChange={() => setPublic(true)} />', 'field public checkbox'],
    ['<button onClick={go}>Create API key</button>', 'button create-api-key api-key create high'],
    ['<button onClick={go}>Reset form</button>', 'button reset-form mutate low'],
    ['<div><h2>Cleanup job</h2><button onClick={go}>Run now</button></div>', 'button run mutate high'],
    ['<div><h2>Import job</h2><button onClick={go}>Run now</button></div>', 'button run mutate medium'],
    ['<button onClick={go}>Pause</button>', 'button pause mutate medium'],
    ['<button onClick={onOpen}>Mark as open</button>', 'button mark-as-open mutate low'],
    ['<MenuItem onAction={() => deleteUser(id)}>More</MenuItem>', 'button delete-user user delete high'],
    ['<button onClick={guarded(onPrint, row)}><Printer /></button>', 'button print read none'],
    ['<button onClick={guarded(onDelete, row)}><Star /></button>', 'button delete delete high'],
    [
      '<button onClick={() => removeFavorite(id)}>Remove from favorites</button>',
      'button remove-from-favorites mutate low',
    ],
    ['<button onClick={() => save(removeEmptyKeys(values))}>Save</button>', 'button save mutate low'],
    ['<button onClick={() => editor.insertBlock()}>Add icon</button>', 'button add-icon create low'],
  ])('%s is %s', async ([jsx, expected]) => {
    expect(await proposed(inComponent(jsx))).toEqual([expected]);
  });

  test.for([
    ['() => onChange(keys.slice(1))', 'Delete key', 'delete-key', 'delete'],
    ['() => onChange(null)', 'Delete avatar', 'delete-avatar avatar', 'delete'],
    ['onChange', 'Delete account', 'delete-account account', 'delete'],
    ["() => onChange('refunded')", 'Refund order', 'refund-order order', 'mutate'],
    ['() => onValueChange(without(keys, key))', 'Revoke key', 'revoke-key', 'mutate'],
  ])(
    'of harm that is handed to its owner as %s is low only in a form',
    async ([handler, label, name, type]) => {
      const proposalIn = (component: string) =>
        proposed({
          'index.tsx': `const ${component} = ({ onChange, onValueChange }) => <button onClick={${handler}}>${label}</button>;`,
        });
      expect(await proposalIn('KeysConfiguration')).toEqual([`button ${name} ${type} high`]);
      expect(await proposalIn('KeysField')).toEqual([`button ${name} mutate low`]);
    },
  );

  test.for([
    ['KeysConfiguration', 'Add tag', 'add-tag tag create low'],
    ['SearchBar', 'Clear', 'clear read none'],
  ])(
    'of a harmless change that %s hands to its owner needs no person',
    async ([component, label, expected]) => {
      const source = `const ${component} = ({ onChange }) => <button onClick={() => onChange('')}>${label}</button>;`;
      expect(await proposed({ 'index.tsx': source })).toEqual([`button ${expected}`]);
    },
  );

  test('of a form that sets a new password is high, whatever its button says', async () => {
    const form =
      '<form onSubmit={go}><input name="newPassword" type="password" /><button>Save</button></form>';
    expect(await proposed(inComponent(form))).toEqual([
      'form save mutate high',
      'field newPassword password',
      'button save mutate high',
    ]);
  });

  test('of a form about a payment is high, though no verb says so', async () => {
    const form = (name: string) => ({
      'index.tsx': `const ${name} = () => <form onSubmit={handleSubmit}><Fields /></form>;`,
    });
    expect(await proposed(form('PaymentForm'))).toEqual(['form submit-payment payment mutate high']);
    expect(await proposed(form('BranchForm'))).toEqual(['form submit-branch branch mutate medium']);
  });
});
