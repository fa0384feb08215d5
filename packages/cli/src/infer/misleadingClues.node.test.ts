import { expect, test } from 'vitest';
import { inComponent, proposed } from '../../../../test/cli/proposed.js';

test.for([
  [
    "<button onClick={() => { updateMask.push('a'); updateUser() }}>Save</button>",
    'button save-user user mutate low',
  ],
  [
    '<button onClick={() => { setEditingUser(user); editDialog.open() }}>Update user</button>',
    'button open-update-user user navigate none',
  ],
  [
    '<button onClick={() => { setEditingTag(undefined); dialog.open() }}>Create tag</button>',
    'button open-create-tag tag navigate none',
  ],
  ['<button onClick={() => setColor(undefined)}>Clear</button>', 'button clear mutate low'],
  ['<button onClick={redirectToCart}><Cog /></button>', 'button open-cart cart navigate none'],
  ['<button onClick={userClient.createToken}>Create</button>', 'button create-token token create high'],
  ['<button onClick={shareNative}><Cog /></button>', 'button share-native mutate medium'],
  [
    '<MenuTrigger render={<button type="button" />}>Options</MenuTrigger>',
    'button open-options navigate none',
  ],
  [
    '<MenuTrigger render={<button aria-label="Options" />}><Dots /></MenuTrigger>',
    'button open-options navigate none',
  ],
  ['<input aria-label="Token endpoint" />', 'field token-endpoint text'],
  ['<input id="displayName" aria-label={t(\'createDialog.title\')} />', 'field display-name text'],
  ["<a href={href}>{t('nextUnread')}</a>", 'link next-unread navigate none'],
  ['<a href="/story" onClick={markEntry}>Story</a>', 'link story navigate none'],
  ['<button onClick={shareService.downloadFile}><Cog /></button>', 'button download-file file read none'],
  ['<button onClick={() => column.setFilter(a)}><Cog /></button>', 'button set-filter read none'],
  [
    '<button onClick={() => { moment().add(1); addTag() }}>Create</button>',
    'button create-tag tag create low',
  ],
  ['<button data-bs-toggle="tooltip">Send invoice</button>', 'button send-invoice invoice mutate medium'],
  ['<button type="button"><MoreVertIcon /></button>', 'button open-menu navigate none'],
  ['<button type="button"><PaperclipIcon /></button>', 'button attach mutate low'],
  ['<button onClick={() => setSelected(null)}><ArrowLeftIcon /></button>', 'button back navigate none'],
  ['<button><T id="action.refresh" /></button>', 'button refresh read none'],
  ['<FileSizeInput name="limit" />', 'field limit text'],
])('a misleading clue is passed over in %s', async ([jsx, expected]) => {
  expect(await proposed(inComponent(jsx))).toEqual([expected]);
});

test.for([
  '<button onClick={() => setTodos([])}>Clear</button>',
  '<button onClick={deleteDialog.open}>More</button>',
  '<MenuTrigger render={<button type="button" onClick={deleteUser} />}>Options</MenuTrigger>',
  '<button onClick={frobnicate}><MoreVertIcon /></button>',
  '<button onClick={deleteService.start}><Cog /></button>',
  '<button>GitHub</button>',
])('the guard stays on %s', async (jsx) => {
  expect(await proposed(inComponent(jsx))).toEqual([expect.stringMatching(/ high( \?)?$/)]);
});

test('a sign-in page names its providers, and does not lend its name to its links', async () => {
  const source = `export const SignIn = () => <>
    <button type="button">GitHub</button><a href="/a">Sign up</a><a href="/a">Sign up</a></>;`;
  expect(await proposed({ 'SignIn.tsx': source })).toEqual([
    'button sign-in-with-github session mutate medium',
    'link sign-up navigate none',
    'link sign-up-2 navigate none',
  ]);
});

test("a Formik form runs its owner's handler", async () => {
  const jsx = '<Formik onSubmit={deleteUser}><Form><button type="submit">OK</button></Form></Formik>';
  expect(await proposed(inComponent(jsx))).toEqual([
    'form delete-user user delete high',
    'button delete-user user delete high',
  ]);
});

test('a file named Table is about its folder', async () => {
  const source = 'export const Table = () => <button onClick={onDelete}>Delete</button>;';
  expect(await proposed({ 'Streams/Table.tsx': source })).toEqual([
    'button delete-stream stream delete high',
  ]);
});

const CONFIRM = '<Button onClick={deleteUser}>Yes</Button>';
const OPENER = '<Button variant="destructive">Delete user</Button>';
const dialog = (opener = OPENER, props = '', inside = CONFIRM) =>
  `<Dialog ${props}><DialogTrigger asChild>${opener}</DialogTrigger><DialogContent>${inside}</DialogContent></Dialog>`;

test.for([
  dialog(),
  dialog(OPENER, 'open={open} onOpenChange={setOpen}'),
  `<ConfirmDialog triggerButton={${OPENER}} confirmButton={${CONFIRM}} />`,
])('the guard is on the button that deletes, not on the one that opens %s', async (jsx) => {
  expect(await proposed(inComponent(jsx))).toEqual([
    'button open-delete-user user navigate none',
    'button delete-user user delete high',
  ]);
});

test.for([
  dialog('<Button onClick={() => setDoomed(user)}>Delete user</Button>'),
  dialog('<Button onPointerDown={run}>Delete user</Button>'),
  dialog('<Button {...more}>Delete user</Button>'),
  dialog('<Button type="submit">Delete user</Button>'),
  dialog('<DeleteButton>Delete user</DeleteButton>'),
  dialog(OPENER, 'onOpenChange={run}'),
  dialog(OPENER, '', '<Confirmation />'),
  `<Box onClick={run}>${dialog()}</Box>`,
  `<Dialog>${OPENER}${CONFIRM}</Dialog>`,
])('an opener that may do more keeps its guard in %s', async (jsx) => {
  expect((await proposed(inComponent(jsx)))[0]).toMatch(/^button delete-user user delete high/);
});

test.for([
  '<ButtonGenerator text="Delete user" onClick={go} />',
  '<RowAction text="Delete user" onClick={() => deleteUser()} />',
])('a deletion is found in a component that no design system has: %s', async (jsx) => {
  expect(await proposed(inComponent(jsx))).toEqual(['button delete-user user delete high']);
});

test('a group of buttons is no button', async () => {
  expect(await proposed(inComponent('<ButtonGroup aria-label="Tools">{tools}</ButtonGroup>'))).toEqual([]);
});

test("a button that runs its user's handler is not named after what else it does", async () => {
  const source = `export const Hinted = ({ onClick, children, ...rest }) => (
    <button onClick={(event) => { closeHint(); onClick(event) }} {...rest}>{children}</button>
  );`;
  expect(await proposed({ 'Hinted.tsx': source })).toEqual([]);
});
