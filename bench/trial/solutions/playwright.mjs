const click = (target) => ['browser_click', { target }];
const press = (name) => click(`role=button[name="${name}"]`);
const follow = (name) => click(`role=link[name="${name}"]`);
const type = (target, text, submit = false) => ['browser_type', { target, text, submit }];
const enter = (name, text) => type(`[name=${name}] >> visible=true`, text);
const choose = (name, value) => [
  'browser_select_option',
  { target: `select[name=${name}]`, values: [value] },
];
const search = (text) => type('role=searchbox', text, true);
const read = (text) => [
  ['browser_wait_for', { text }],
  ['browser_snapshot', {}],
];

const openCustomer = (name) => [search(name), follow(name)];
const openMenu = (name) => [search(name), press(`More actions for ${name}`)];
const scrollTo = (...indexes) => [
  follow('Messages'),
  ...indexes.flatMap((index) => [
    ['browser_hover', { target: `main li >> nth=${index}` }],
    ['browser_wait_for', { time: 2 }],
  ]),
];
const message = (text, part) => click(`main li:has-text("${text}") >> ${part}`);
const startOrder = (name, ...steps) => [search(name), press('New order'), ...steps, press('Continue')];

/** The calls that solve each task. */
export const solutions = {
  edit: [
    ...openCustomer('Garnet Hostel'),
    enter('email', 'orders@garnethostel.example'),
    choose('plan', 'Partner'),
    press('Save changes'),
  ],
  'top-customer': [search('Lisbon'), ...read('Lisbon')],
  hold: [...openMenu('Dune Terrace'), click('role=menuitem[name="Put on hold"]')],
  'van-days': [follow('Help'), ['browser_find', { text: 'Porto' }]],
  order: [
    ...startOrder('Yarrow Market', enter('reference', 'PO-5120')),
    enter('espresso', '6'),
    enter('cups', '2'),
    press('Continue'),
    click('role=radio[name=/Invoice/]'),
    press('Place order'),
    ...read('was placed'),
  ],
  delete: [...openMenu('Copper Gallery'), click('role=menuitem[name="Delete"]'), press('Delete')],
  'gate-code': [...openCustomer('Cedar Canteen'), ...read('gate')],
  invoice: [
    follow('Orders'),
    search('PO-9153'),
    click('text=7990'),
    press('Send invoice'),
    press('Send invoice'),
  ],
  trolley: [...scrollTo(19, 39), message('trolley', 'role=button'), ...read('trolley')],
  'declined-card': [
    ...startOrder('Hazel Books'),
    enter('filter', '3'),
    press('Continue'),
    enter('cardNumber', '4000 0000 0000 0002'),
    enter('expiry', '08/28'),
    press('Place order'),
    ...read('not placed'),
  ],
  refund: [
    follow('Orders'),
    search('7961'),
    click('a:text-is("7961")'),
    press('Refund…'),
    enter('amount', '86.40'),
    choose('reason', 'Late delivery'),
    press('Refund'),
  ],
  reactivate: [
    search('Lyon'),
    press('Status'),
    press('Status'),
    ...[0, 1, 2, 3, 4].map((index) => click(`tr:has-text("On hold") >> nth=${index} >> role=checkbox`)),
    click('[data-ai-action=activate-customers]'),
    ...read('now active'),
  ],
  'delete-refused': [...openMenu('Flint Cinema'), ...read('are kept')],
  'last-order': [
    ...openCustomer('Dune Terrace'),
    click('role=tab[name="Orders"]'),
    click('tbody a >> nth=0'),
    ...read('Invoice'),
  ],
  moved: [
    ...scrollTo(19),
    message('moved', 'role=button'),
    message('moved', 'role=link'),
    enter('city', 'Rotterdam'),
    press('Save changes'),
  ],
};
