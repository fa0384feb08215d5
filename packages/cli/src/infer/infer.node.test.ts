import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inComponent, proposed } from '../../../../test/cli/proposed.js';
import { folder } from '../../../../test/cli/runCli.js';
import { inferAnnotations } from '../index.js';

describe('a button', () => {
  test.for([
    ['<button>Delete user</button>', 'delete-user user delete high'],
    ['<Button>Add to cart</Button>', 'add-to-cart cart create low'],
    ['<Button>Sign in with Google</Button>', 'sign-in-with-google session mutate medium'],
    ['<h2>Edit profile</h2><button onClick={go}>Save changes</button>', 'save-profile profile mutate low'],
    ["<button>{busy ? 'Saving…' : 'Save note'}</button>", 'save-note note mutate low'],
    ["<button>{t('orders.actions.refundOrder')}</button>", 'refund-order order mutate high'],
    ['<IconButton aria-label="Archive task"><X /></IconButton>', 'archive-task task mutate high'],
    ['<IconButton onClick={() => api.users.remove(1)}><Cog /></IconButton>', 'remove-user user delete high'],
    ['<Tooltip title="Copy link"><IconButton><Chain /></IconButton></Tooltip>', 'copy-link read none'],
    ['<button onClick={handleAddDialogClose}>Cancel</button>', 'cancel read none'],
    ['<button onClick={cancelDeleteTask}>Cancel</button>', 'cancel read none'],
    ['<button onClick={toggleEditMode}>Edit user</button>', 'edit-user user navigate none'],
    ['<button>Clear filters</button>', 'clear-filters read none'],
    ['<button onClick={onClose}>Cancel</button>', 'cancel read none'],
    ['<button onClick={() => setOpen(true)}>Add user</button>', 'open-add-user user navigate none'],
    [
      "<button onClick={() => { setNotes(all); navigate('/') }}>Save note</button>",
      'save-note note mutate low',
    ],
    ['<MenuTrigger asChild><Button>Options</Button></MenuTrigger>', 'open-options navigate none'],
    [
      '<Menu.Item onSelect={duplicateInvoice} onClick={x}>Duplicate</Menu.Item>',
      'duplicate-invoice invoice create low',
    ],
    ['<button onClick={saveOrder}>保存</button>', 'save-order order mutate low'],
  ])('%s is %s', async ([jsx, expected]) => {
    expect(await proposed(inComponent(jsx))).toEqual([`button ${expected}`]);
  });

  test.for([
    ['<button>Löschen</button>'],
    ['<button>删除</button>'],
    ['<button>Yes, permanently delete it</button>'],
    ['<button>Cancel subscription</button>'],
    ['<button>Place order</button>'],
    ['<button>Confirm payment</button>'],
    ['<button>Remove column</button>'],
    ['<button onClick={() => cancelOrder(1)}>Cancel</button>'],
    ['<button onClick={() => deleteNotification(1)}>×</button>'],
    ['<button onClick={() => setTodos(todos.filter((todo) => !todo.done))}>×</button>'],
    ['<button><TrashIcon /></button>'],
    ['<Button variant="destructive">Update</Button>'],
    ['<button onClick={onConfirm}>OK</button>'],
    ['<button onClick={go}>Save</button>', "const go = () => fetch('/users/1', { method: 'DELETE' });"],
    [
      '<button onClick={() => job.mutate()}>Next</button>',
      'const job = useMutation({ mutationFn: purgeLogs });',
    ],
    ['<button onClick={go}>Apply</button>', "function go() { if (confirm('Sure?')) apply(); }"],
    ['<Dialog><p>This cannot be undone.</p><form><button>Save</button></form></Dialog>'],
    ['<a href="/orders/7/delete">Go</a>'],
    ['<button onClick={() => { frobnicate(); setOpen(false) }}><Cog /></button>'],
    ['<button>Frobnicate</button>'],
  ])('%s needs a person', async ([jsx, before]) => {
    const found = await proposed(inComponent(jsx, before));
    expect(found.length).toBeGreaterThan(0);
    for (const line of found) expect(line).toMatch(/ (mutate|delete|create) high/);
  });

  test('is unsure when nothing says what it does, or a keyboard cannot reach it', async () => {
    expect(await proposed(inComponent('<button>Frobnicate</button><div onClick={saveNote} />'))).toEqual([
      'button frobnicate mutate high ?',
      'button save-note note mutate low ?',
    ]);
  });

  test('gets a name of its own when its neighbour of the same label does something else', async () => {
    const jsx = '<button onClick={exportUsers}>Export</button><button onClick={exportRoles}>Export</button>';
    expect(await proposed(inComponent(jsx))).toEqual([
      'button export read none',
      'button export-roles read none',
    ]);
  });
});

describe('in a list', () => {
  test.for([
    [
      'users.map((user) => <li key={user.id}><button>Delete</button></li>)',
      'delete-user user #user.id delete high',
    ],
    [
      'orders.map((o, i) => <button key={i} onClick={() => pay(o._id)}>Pay</button>)',
      'pay-order order #o._id mutate high',
    ],
    ['tags.map(({ id }) => <button key={id}>Remove</button>)', 'remove-tag tag #id delete high'],
    ['tasks.map((task, i) => <button key={i}>Delete</button>)', 'delete-task task delete high ?'],
    [
      '[{ cell: ({ row }) => <button onClick={() => go(row.original.id)}>Ban user</button> }]',
      'ban-user user #row.original.id mutate high',
    ],
  ])('{%s} gives %s', async ([code, expected]) => {
    expect(await proposed(inComponent(`{${code}}`))).toEqual([`button ${expected}`]);
  });

  test('a component for one record reads its id in a way that cannot throw', async () => {
    const code =
      'function TodoItem({ todo }) { const drop = () => remove(todo.id); return <button onClick={drop}>Delete</button> }';
    expect(await proposed({ 'a.jsx': code })).toEqual(['button delete-todo todo #todo?.id delete high']);
  });

  test('a row that has its record already is not told it again', async () => {
    const jsx =
      '{all.map((x) => <li key={x.id} data-ai-entity="invoice" data-ai-entity-id={x.id}><button>Void</button></li>)}';
    expect(await proposed(inComponent(jsx))).toEqual(['button void-invoice invoice mutate high']);
  });

  test('HTML rows give their id, or are asked for it', async () => {
    const html = `<h1>Orders</h1><table><tr data-id="7"><td><button>Refund</button></table>
      <ul><li><a href="/users/3/delete">Delete</a></ul><ul><li><button>Pay</button><li><button>Pay</button></ul>`;
    expect(await proposed({ 'a.html': html })).toEqual([
      'table order-table order',
      'row order #7',
      'button refund-order order #7 mutate high',
      'button delete-user user #3 delete high',
      'button pay-order order mutate high ?',
      'button pay-order order mutate high ?',
    ]);
  });
});

describe('the other controls', () => {
  test.for([
    ['<input name="email" type="email" />', ['field email email']],
    ['<label htmlFor="a">Card number</label><input id="a" />', ['field card-number text secret']],
    ["<Input {...register('firstName')} />", ['field firstName text']],
    ["<Input name=\"pw\" type={shown ? 'text' : 'password'} />", ['field pw password secret']],
    [
      '<FormField name="plan" render={() => <Select><SelectTrigger /><SelectItem /></Select>} />',
      ['field plan select'],
    ],
    [
      '<TextField select label="Role"><MenuItem value="a">Admin</MenuItem></TextField>',
      ['field role select'],
    ],
    ['<RadioGroup name="size"><Radio value="s" /></RadioGroup>', ['field size radio']],
    ['<input />', ['field text ?']],
    ['<Button asChild><Link to="/settings">Settings</Link></Button>', ['link settings navigate none']],
    [
      '<Link to="/new"><MenuItem onClick={handleClose}>Add task</MenuItem></Link>',
      ['link add-task navigate none'],
    ],
    [
      '<LinkContainer to="/orders"><Nav.Link>Orders</Nav.Link></LinkContainer>',
      ['link orders navigate none'],
    ],
    ['<ToggleButton value="dark">Dark</ToggleButton>', ['button select-dark mutate low']],
    [
      '{notes.map((note) => <a key={note.id} href={`/users/${note.by}`}>{note.by}</a>)}',
      ['link navigate none'],
    ],
    ['<form method="dialog"><button>Close</button></form>', ['button close read none']],
    [
      '{group.members.map(({ id }) => <button key={id}>Ban</button>)}',
      ['button ban-member member #id mutate high'],
    ],
    [
      '<a href="/a">Help</a><a href="/faq">Help</a>',
      ['link help navigate none', 'link faq-help navigate none'],
    ],
    [
      '{posts.map((post) => <Link key={post.id} to={post.url}>{post.title}</Link>)}',
      ['link open-post post #post.id navigate none'],
    ],
    ['<DataGrid rows={invoices} />', ['table invoice-table invoice']],
    [
      '<form onSubmit={handleSubmit(deleteAccount)}><button type="button"><TrashIcon /></button><button>Submit</button></form>',
      [
        'form delete-account account delete high',
        'button delete delete high',
        'button delete-account account delete high',
      ],
    ],
    [
      '<Form {...form}><Box component="form"><Button type="submit">Search</Button></Box></Form>',
      ['form search read none', 'button search read none'],
    ],
  ])('%s gives %j', async ([jsx, expected]) => {
    expect(await proposed(inComponent(jsx))).toEqual(expected);
  });

  test.for([
    ['<button data-ai-action="x">Delete</button><input axag-parameter="q" /><input type="hidden" />'],
    ['<div data-ai-hidden><button>Delete</button></div><button axag-skip="true">Theme</button>'],
    ['<button {...props} /><LogoutButton /><button onClick={props.onClick}>{props.children}</button>'],
    ['<Form><FormField name="a"><input /></FormField></Form>', "import { Form, FormField } from 'cortexui';"],
    ['<div axag-intent="a.b" axag-risk-level="high"><button>Search</button></div>'],
    ['<Switch><Route /></Switch>', "import { Switch } from 'react-router-dom';"],
    ['<SearchInput name="a" />', 'const SearchInput = styled.div``;'],
  ])('%s needs nothing', async ([jsx, before]) => {
    expect(await proposed(inComponent(jsx, before))).toEqual([]);
  });
});

test('a component of the app that drops unknown props is a question, unless the config vouches for it', async () => {
  const files = {
    ...inComponent('<Button>Save note</Button>', "import { Button } from '@/ui/button';"),
    'ui/button.tsx': 'export function Button({ children }) { return <button>{children}</button> }',
  };
  expect(await proposed(files)).toEqual(['button save-note note mutate low ?']);
  const open =
    'export function Button(props) { const { tone, ...rest } = props; return <button {...rest} /> }';
  expect(await proposed({ ...files, 'ui/button.tsx': open })).toEqual(['button save-note note mutate low']);
  const config = '{ "components": { "button": ["Button"] } }';
  expect(await proposed({ ...files, 'cortexui.config.json': config })).toEqual([
    'button save-note note mutate low',
  ]);
});

test('the config names further components, and takes some out', async () => {
  const files = {
    ...inComponent('<Cta>Buy plan</Cta><Button>Save</Button>'),
    'cortexui.config.json': '{ "components": { "button": ["Cta"], "ignore": ["Button"] } }',
  };
  expect(await proposed(files)).toEqual(['button buy-plan plan mutate high']);
});

test('a domain supplies the record, and says what is costly', async () => {
  const files = inComponent('<button>Save</button><button>Book flight</button>');
  expect(await proposed(files)).toEqual([
    'button save mutate low',
    'button book-flight flight mutate medium',
  ]);
  expect(await proposed(files, { domain: 'travel' })).toEqual([
    'button save-booking booking mutate low',
    'button book-flight flight mutate high',
  ]);
  expect(await proposed(files, { domain: 'recipes' })).toContain('button save-recipe recipe mutate low');
  expect(await proposed(files, { domain: 'job' })).toContain('button save-job job mutate low');
  await expect(proposed(files, { domain: 'E-comerce' })).rejects.toThrow('Did you mean "ecommerce"?');
});

test('a folder gives what git does not ignore, without tests and what the config excludes', async () => {
  const button = '<button>Save</button>';
  const names = [
    'a.html',
    'b.js',
    'c.test.tsx',
    'dist/d.html',
    'e/f.jsx',
    'e/g.jsx',
    'e/h.gen.tsx',
    'node_modules/i.jsx',
    'old/j.tsx',
  ];
  const dir = folder({
    '.git/HEAD': '',
    '.gitignore': '\ufeffdist/\r\n*.jsx\r\n*.gen.*\r\n',
    'app/e/.gitignore': '!g.jsx',
    'app/cortexui.config.json': '{ "exclude": ["old"] }',
    ...Object.fromEntries(names.map((name) => [`app/${name}`, `x = ${button}`])),
  });
  const read = async (target) =>
    (await inferAnnotations([join(dir, target)])).files.map(({ path }) => path.replace(/.*\/app\//, ''));
  expect(await read('app')).toEqual(['a.html', 'b.js', 'e/g.jsx']);
  expect(await read('app/dist')).toEqual(['dist/d.html']);
});
