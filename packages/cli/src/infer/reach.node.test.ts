import { describe, expect, test } from 'vitest';
import { proposed } from '../../../../test/cli/proposed.js';

/** The proposals for a component with some statements and some markup. */
const inPage = (statements: string, jsx: string, name = 'App', imports = '') =>
  proposed({
    'index.tsx': `${imports}\nexport function ${name}(props) { ${statements}; return <>${jsx}</>; }`,
  });

const DOOMED = 'const [doomed, setDeleteTarget] = useState(null)';
const ASK = '<Button onClick={() => setDeleteTarget(user)}>Delete user</Button>';
const ROWS =
  'const [rows, setRows] = useState([]); const drop = (i) => setRows(rows.filter((_, at) => at !== i))';

describe('a handler that stays in the page needs no person', () => {
  test.for([
    [DOOMED, ASK],
    [
      `${DOOMED}; const ask = () => { closeMenu(); setDeleteTarget(user) }`,
      '<Button onClick={ask}>Delete user</Button>',
    ],
    [`${DOOMED}; useEffect(() => { setTyped('') }, [doomed])`, ASK],
    ['const [opened, { open }] = useDisclosure()', '<Button color="red" onClick={open}>Delete user</Button>'],
    ['const { setOpen } = useUsers()', "<Button onClick={() => setOpen('delete')}>Delete user</Button>"],
    ['', '<Button onClick={() => { setCurrentRow(user); setOpen(true) }}>Delete user</Button>'],
    ['', '<Button onClick={() => dispatch(openDeleteDialog(user.id))}>Delete user</Button>'],
  ])('as an opener: %s %s', async ([statements, jsx]) => {
    expect(await inPage(statements, jsx)).toEqual(['button open-delete-user user navigate none']);
  });

  test.for([
    ['const { remove } = useFieldArray()', '<Button onClick={() => remove(0)}>Remove tag</Button>'],
    [ROWS, '<Dialog><Button onClick={() => drop(0)}>Remove tag</Button></Dialog>'],
    [
      '',
      '<Form.List>{(rows, { remove }) => <Button onClick={() => remove(0)}>Remove tag</Button>}</Form.List>',
    ],
    ['', '<Dialog><Button onClick={() => onChange(value.slice(1))}>Remove tag</Button></Dialog>'],
  ])('as an edit that is not saved yet: %s %s', async ([statements, jsx]) => {
    expect(await inPage(statements, jsx)).toEqual(['button remove-tag tag mutate low']);
  });

  test.for([
    [
      'const [a, setEditing] = useState(); const cancelDraft = () => setEditing(null)',
      '<Button onClick={cancelDraft}>Cancel</Button>',
      'cancel read none',
    ],
    ['', '<Button onClick={() => setStep(2)}>Continue</Button>', 'continue read none'],
    [
      '',
      '<Button onClick={() => navigate(`/notes?${encode(query)}`)}><Cog /></Button>',
      'open-notes note navigate none',
    ],
    ['', '<Button onClick={() => setPage((page) => clamp(page))}><Cog /></Button>', 'set-page read none'],
    ['', '<Button onClick={() => form.resetFields()}>Reset</Button>', 'reset mutate low'],
    ['', '<Button onClick={() => refetch()}>Retry</Button>', 'retry read none'],
    ['', "<Button onClick={() => updateQueryParams('page', 2)}>Next</Button>", 'next navigate none'],
    ['', '<Button onClick={() => modal.remove()}>Cancel</Button>', 'cancel read none'],
    ['', '<Button onClick={onWeek} aria-pressed={is}>Weekly</Button>', 'select-weekly mutate low'],
    ['', '<LabelsPopup><Button>Labels</Button></LabelsPopup>', 'open-labels navigate none'],
    ['', '<Button onClick={go}>Submit feedback</Button>', 'submit-feedback feedback mutate medium'],
    [
      '',
      '<Button onClick={() => editor.chain().insertTable().run()}><Cog /></Button>',
      'insert-editor-table create low',
    ],
  ])('%s %s is %s', async ([statements, jsx, expected]) => {
    expect(await inPage(statements, jsx)).toEqual([`button ${expected}`]);
  });

  test('nor does resetting a filter', async () => {
    expect(await inPage('', '<Button onClick={props.onReset}>Reset</Button>', 'Filters')).toEqual([
      'button reset read none',
    ]);
  });
});

describe('the guard stays', () => {
  const also = (step: string) =>
    `<Button onClick={() => { ${step}; setDeleteTarget(user) }}>Delete user</Button>`;

  test.for([
    [
      'an effect acts on the state',
      `${DOOMED}; useEffect(() => { if (doomed) api.frob(doomed) }, [doomed])`,
      ASK,
    ],
    ['the setter is not seen to be state', '', ASK],
    ['it calls something unknown', DOOMED, also('frob()')],
    ['it awaits something unknown', DOOMED, also('const run = async () => { const done = await frob() }')],
    ['it keeps the result of a deletion', DOOMED, also('const job = api.purge()')],
    ['it dispatches something unknown', DOOMED, also('dispatch(action)')],
    ['it writes to a store', DOOMED, also('user.gone = true')],
    ['it clears the storage', DOOMED, also("localStorage.removeItem('user')")],
    ['it deletes through a name that is mostly noise', DOOMED, also('message.delete()')],
    ['it hands a function on', `${DOOMED}; const go = () => api.frob()`, also('ids.forEach(go)')],
    [
      'the browser loads an address',
      '',
      '<Button onClick={() => { location.href = url }}>Delete user</Button>',
    ],
    [
      'a dialog is given the deletion',
      'const go = () => deleteUser()',
      '<Button onClick={() => openModal({ onConfirm: go })}>Delete user</Button>',
    ],
    ['it only closes a dialog', '', '<Button onClick={() => setOpen(false)}>Delete user</Button>'],
    ['it submits too', DOOMED, ASK.replace('<Button', '<Button type="submit"')],
    ['it acts as it is pressed', DOOMED, ASK.replace('<Button', '<Button onMouseDown={frob}')],
    ['its component may delete', DOOMED, ASK.replaceAll('Button', 'DeleteButton')],
    ['the click reaches a deletion', DOOMED, `<Box onClick={purge}>${ASK}</Box>`],
    ['the state is all that the app keeps', ROWS, '<Button onClick={() => drop(0)}>Delete user</Button>'],
    [
      'a helper shortens such state',
      ROWS,
      '<Button onClick={() => setRows(without(rows, 0))}>Delete user</Button>',
    ],
  ])('when %s', async ([, statements, jsx]) => {
    expect(await inPage(statements, jsx)).toContain('button delete-user user delete high');
  });

  test("on an opener, when the dialog's own button is in a library", async () => {
    const jsx = `${ASK}<Modal open={doomed} onOk={deleteUser} />`;
    const from = (module: string) => inPage(DOOMED, jsx, 'App', `import { Modal } from '${module}';`);
    expect(await from('a-library')).toEqual(['button delete-user user delete high']);
    expect(await from('./Modal')).toEqual(['button open-delete-user user navigate none']);
  });

  test('on the button of a general confirmation dialog, though it closes the dialog too', async () => {
    const source = `export function ConfirmDialog({ run, onOpenChange, label }) {
      return <button onClick={async () => { onOpenChange(false); await run() }}>{label}</button> }`;
    expect(await proposed({ 'a.tsx': source })).toEqual([expect.stringMatching(/ mutate high$/)]);
  });

  test.for([
    ['calls a setter that may be a request', 'setCurrentPlan(plan)'],
    ['answers its dialog', 'onClose(true)'],
  ])('when "Confirm" %s', async ([, call]) => {
    const jsx = `<Button onClick={() => ${call}}>Confirm</Button>`;
    expect(await inPage('', jsx)).toEqual(['button confirm mutate high']);
  });

  test('a "Close" that sends a request changes something', async () => {
    const jsx = "<Button onClick={() => fetch(url, { method: 'POST' })}>Close thread</Button>";
    expect(await inPage('', jsx)).toEqual(['button close-thread mutate medium']);
  });
});
