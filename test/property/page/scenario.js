import fc from 'fast-check';

export const NAMES = ['ann', 'bob', 'cy', 'dee'];

const one = fc.constantFrom;
const record = one(...NAMES);
const delay = one(0, 10, 50, 150, 600, 3000);

/** How the app is written. */
const app = fc.record({
  table: one('component', 'plain'),
  pageSize: one(undefined, 2),
  debounce: one(0, 300),
  isRefreshing: fc.boolean(),
  isOptimistic: fc.boolean(),
  isBulkGuarded: fc.boolean(),
  form: one('throws', 'field-error', 'alert', 'plain', 'sends-itself', 'button-action'),
  isFormGuarded: fc.boolean(),
  autosave: one('promise', 'state', 'form'),
  hasPolicy: fc.boolean(),
});

const call = fc.record({
  kind: one('archive-found', 'archive-selected', 'star', 'remove', 'save', 'save-in-dialog', 'autosave'),
  record,
  timeout: one(10_000, 10_000, 400),
  /** How long the person takes over a question, and what they say. */
  thinks: delay,
  agrees: one(true, true, true, false),
});

/** What a person does meanwhile, `after` milliseconds into a call. */
const meddling = fc.record({
  kind: one('select', 'select-everything', 'open', 'refresh', 'star'),
  record,
  after: one(0, 5, 20, 40, 70, 100, 200, 500),
});

export const scenario = fc.record({
  app,
  /** The server's answers, taken in turn. Their different delays put them out of order. */
  answers: fc.array(fc.record({ delay, fails: one(false, false, true) }), { minLength: 1, maxLength: 6 }),
  calls: fc.array(fc.tuple(call, fc.array(meddling, { maxLength: 2 })), { minLength: 1, maxLength: 4 }),
});
