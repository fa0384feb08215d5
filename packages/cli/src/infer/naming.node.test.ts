import { describe, expect, test } from 'vitest';
import { inComponent, proposed } from '../../../../test/cli/proposed.js';

describe('a translated label', () => {
  const nested = '{ "cart": { "cta": "Place order for {{total}}" } }';

  test.for([
    ['locales/en.json', nested, "<button>{t('cart.cta')}</button>"],
    ['en.json', '// Shop\r\n{ "cta": "Place order", }', "<button>{t('cta')}</button>"],
    ['locales/en-US/shop.json', nested, "<button>{t('shop:cart.cta')}</button>"],
    [
      'i18n/en.ts',
      "export default { 'cart.cta': 'Place order' } as const;",
      '<button><Trans i18nKey="cart.cta" /></button>',
    ],
    ['lang/en.json', '{ "cart.cta": { "defaultMessage": "Place order" } }', '<Button label="cart.cta" />'],
  ])('is looked up in %s', async ([path, messages, jsx]) => {
    expect(await proposed({ 'package.json': '{}', [path]: messages, ...inComponent(jsx) })).toEqual([
      'button place-order order mutate high',
    ]);
  });

  test('is looked up in its namespace, and a key that fits two messages says only its own words', async () => {
    const files = {
      'package.json': '{}',
      'en.json': '{ "Notes": { "save": "Save note" }, "Tags": { "save": "Save tag" } }',
      'en/broken.json': '{ "save":',
    };
    const jsx = "<button>{t('save')}</button>";
    expect(await proposed({ ...files, ...inComponent(jsx, "const t = useTranslations('Tags');") })).toEqual([
      'button save-tag tag mutate low',
    ]);
    expect(await proposed({ ...files, ...inComponent(jsx) })).toEqual(['button save mutate low']);
  });

  test.for([
    ['<Button label="app.action.save_note" />'],
    ["<button>{t('k1', 'Save note')}</button>"],
    ["<button>{t('k1', { defaultValue: 'Save note' })}</button>"],
    ['<button><Trans i18nKey="k1" defaults="Save note" /></button>'],
    ["<button><T id={isNew ? 'saveNote' : 'saveNote'} /></button>"],
    ['<button>{formatMessage(labels.saveNote)}</button>'],
    [
      '<button>{intl.formatMessage(messages.k1)}</button>',
      "const messages = defineMessages({ k1: 'Save note' });",
    ],
    ['<button>{caption}</button>', "const caption = t('saveNote');"],
    ['<Button content="Save note" />'],
  ])('is read from the source in %s', async ([jsx, before]) => {
    expect(await proposed(inComponent(jsx, before))).toEqual(['button save-note note mutate low']);
  });
});

test.for([
  ['<TextInput source="jobTitle" />', 'jobTitle text'],
  [
    '<ReferenceInput source="owner_id"><SelectInput optionText="name" onChange={go} /></ReferenceInput>',
    'owner_id select',
  ],
  ['<BooleanInput source="paid" /><TextField source="paid" label="Paid" />', 'paid checkbox'],
  ['<Field name="size" as={Select} /><Field name="bio" as="textarea" />', 'size select|bio textarea'],
  [
    '<Autocomplete onChange={go} renderInput={(all) => <TextField {...all} label="City" />} />',
    'city select',
  ],
  ["<Form.Item name={['owner', 'age']}><InputNumber /></Form.Item>", 'owner-age number'],
  ['<Dropdown name="kind" options={kinds} />', 'kind select'],
  ['<div><label>Nickname</label><div><input /></div></div>', 'nickname text'],
  ['<Checkbox checked={isItemSelected} />', 'selected checkbox'],
  ['<Checkbox checked={total > 0 && selectedCount === total} />', 'select-all checkbox'],
  ["<Input value={user.motto ?? ''} />", 'motto text'],
  ['<Select onChange={setWinner} />', 'winner select'],
  ["<Select value={busy ? [] : all} onChange={(next) => setFieldValue('tags', next)} />", 'tags select'],
  ['<Select options={currencyOptions} />', 'currency select'],
])('the field %s is %s', async ([jsx, expected]) => {
  expect(await proposed(inComponent(jsx))).toEqual(expected.split('|').map((each) => `field ${each}`));
});

test.for([
  ['UserSelector', '<Select />', 'field user select'],
  [
    'Panel',
    '<Form onSubmit={async () => { await uploadFiles(); addPlant() }} />',
    'form add-plant plant create medium',
  ],
  ['Panel', '<Form submitText="Create plant" onSubmit={go} />', 'form create-plant plant create low'],
  [
    'Panel',
    '<button onClick={() => axios.delete(`/api/v2/plants/${id}`)}><Cog /></button>',
    'button delete-plant plant delete high',
  ],
  [
    'Panel',
    '<button onClick={() => axios.post(`/orders/${id}/refund`)}><Cog /></button>',
    'button refund-order order mutate high',
  ],
  [
    'Panel',
    '<button onClick={() => updateWorkOrder(workOrder.id)}>Save</button>',
    'button save-work-order work-order mutate low',
  ],
  ['Panel', '<button>Add row above</button>', 'button add-row-above create low'],
  [
    'Panel',
    '<button onClick={() => setOpen(true)}><PlusIcon />Plant</button>',
    'button open-add-plant plant navigate none',
  ],
  [
    'Panel',
    '<SplitButton label="Save note" onMainClick={deleteDraft} />',
    'button save-note note mutate high',
  ],
  ['Panel', '<span onClick={(event) => event.stopPropagation()} />', undefined],
  [
    'Panel',
    '<a href="https://docs.example.org/a">https://docs.example.org/a</a>',
    'link docs-example navigate none',
  ],
  [
    'Workspaces',
    '<button onClick={handleOpenPopover}><Cog /></button>',
    'button open-workspaces-popover navigate none',
  ],
  ['Panel', '<button onClick={closeCreateModal}><Cog /></button>', 'button close read none'],
  ['Panel', '<button onClick={handleRecordShipment}>Confirm</button>', 'button record-shipment mutate high'],
  ['Panel', '<FilterButton label="Overdue" />', 'button filter-overdue read none'],
  [
    'Panel',
    '<button onClick={() => restore(page.id)}>Restore page</button>',
    'button restore-page page mutate medium',
  ],
  [
    'Panel',
    '<button onClick={() => { saveNote(); form.resetDirty() }}>Save</button>',
    'button save-note note mutate low',
  ],
  [
    'Panel',
    '{order.items.map((item) => <button key={item.variantId}>Remove</button>)}',
    'button remove-order-item order-item #item.variantId delete high',
  ],
  [
    'Panel',
    '<button onClick={() => { location.href = exit }}>Log out</button>',
    'button log-out session mutate medium',
  ],
  [
    'Panel',
    '<button onClick={() => setOpen(false)}>Share task</button>',
    'button share-task task mutate medium',
  ],
  ['TwoFactorModal', '<button>Save</button>', 'button save-two-factor mutate low'],
  [
    'Greenhouse',
    '<button onClick={() => remove(plant.id)}>Delete</button>',
    'button delete-greenhouse delete high',
  ],
  ['ThemeRow', '<button>Toggle theme</button>', 'button toggle-theme read none'],
  [
    'Panel',
    '{cartItems.map((item) => <button key={item.id}>Remove</button>)}',
    'button remove-cart-item cart-item #item.id delete high',
  ],
  [
    'Panel',
    '{links.map((link) => <button key={link.companyId}>Select</button>)}',
    'button select-company company #link.companyId read none',
  ],
])('in %s, %s is %s', async ([name, jsx, expected]) => {
  expect(await proposed({ 'index.tsx': `const ${name} = () => <>${jsx}</>;` })).toEqual(
    expected ? [expected] : [],
  );
});

test("a control does not take its component's record when it changes another", async () => {
  const source = `const History = ({ meter }) =>
    <button onClick={() => updateReading(meter.id, reading.id)}><Cog /></button>;`;
  expect(await proposed({ 'index.tsx': source })).toEqual(['button update-reading reading mutate low']);
});

test.for([
  ["<Link href={withLocale('/reports/archive', false)}><Glyph /></Link>", 'link archive navigate none'],
  ["<Link to={Paths.BOARD.replace(':id', boardId)}>{title}</Link>", 'link navigate none'],
  [
    '<a href="/notes"><Glyph /><button onClick={deleteNote}><TrashIcon /></button></a>',
    'link notes navigate none|button delete-note note delete high',
  ],
  ['<DialogButton label="Segment">{() => <Editor />}</DialogButton>', 'button open-segment navigate none'],
  ['<Upload><Button>Photo</Button></Upload>', 'button open-photo navigate none'],
  [
    '<MenuTrigger><Popover><Menu><MenuItem id="x">Frobnicate</MenuItem></Menu></Popover></MenuTrigger>',
    'button frobnicate mutate high ?',
  ],
  ['<Button onClick={() => { onSelectPlan(); onBack() }} />', 'button select-plan read none'],
  ['<Button onClick={purge}>Delete forever</Button>', 'button delete-forever delete high'],
  ['<input placeholder="www.example.com" onChange={setSite} />', 'field site text'],
])('%s is %s', async ([jsx, expected]) => {
  expect(await proposed(inComponent(jsx))).toEqual(expected.split('|'));
});

test('a record may be named like a piece of UI', async () => {
  const source = 'export const Actions = ({ link }) => <Button onClick={() => del(link.id)}>Delete</Button>;';
  expect(await proposed({ 'index.tsx': source })).toEqual(['button delete-link link #link?.id delete high']);
});

test('a click on a temporary link is how a page downloads', async () => {
  const before = "function download() { const anchor = document.createElement('a'); anchor.click() }";
  expect(await proposed(inComponent('<Button onClick={download} />', before))).toEqual([
    'button download read none',
  ]);
});
