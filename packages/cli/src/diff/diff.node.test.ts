import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cortexui, fixture, jsonFile } from '../../../../test/cli/runCli.js';

const frozen = fixture('version-1.json');

function edited(edit) {
  const contract = JSON.parse(readFileSync(frozen, 'utf8'));
  const screen = contract.screens[1];
  const [form] = screen.forms;
  const named = Object.fromEntries([...screen.actions, ...form.fields].map((part) => [part.name, part]));
  edit({ contract, screen, form, refund: named['refund-order'], exporter: named['export-orders'], ...named });
  return jsonFile(contract);
}

test.for([
  ['screen "orders": removed', ({ contract }) => contract.screens.pop()],
  ['screen "orders": renamed to "sales"', ({ screen }) => (screen.name = 'sales')],
  ['action "export-orders": removed', ({ screen }) => screen.actions.shift()],
  ['action "refund-order": renamed to "pay-back"', ({ refund }) => (refund.name = 'pay-back')],
  [
    'removed from this screen (it is on "order")',
    ({ contract, screen }) => contract.screens[0].actions.push(screen.actions.shift()),
  ],
  ['form "new-order": removed', ({ screen }) => delete screen.forms],
  ['form "new-order": renamed to "checkout"', ({ form }) => (form.id = 'checkout')],
  ['its action "create-order" was renamed to "place-order"', ({ form }) => (form.action = 'place-order')],
  ['field "card": removed', ({ form }) => form.fields.shift()],
  ['field "q": removed', ({ screen }) => delete screen.fields],
  ['field "email": renamed to "address"', ({ email }) => (email.name = 'address')],
  ['field "size": option "small" was removed', ({ size }) => (size.options = ['large', 'tiny'])],
  [
    'field "size": its options are no longer listed',
    ({ size }) => Object.assign(size, { options: undefined, recordOptions: true }),
  ],
  ['field "gift": became required', ({ gift }) => (gift.required = true)],
  [
    'field "vat": added as required',
    ({ form }) => form.fields.push({ name: 'vat', type: 'text', required: true }),
  ],
  ['type went from "number" to "text"', ({ quantity }) => (quantity.type = 'text')],
  ['max went from 9 to 5, so values', ({ quantity }) => (quantity.max = 5)],
  ['table "orders": removed', ({ screen }) => delete screen.tables],
  [
    "weakened: it no longer needs a person's confirmation",
    ({ refund }) => delete refund.safety.confirmationRequired,
  ],
  ['weakened: it no longer needs approval', ({ refund }) => (refund.safety.approvalRequired = false)],
  ['weakened: risk went from "critical" to "high"', ({ refund }) => (refund.safety.risk = 'high')],
  ['form "new-order": guard weakened: risk "low" was removed', ({ form }) => delete form.safety.risk],
  ['weakened: type went from "mutate" to "read"', ({ refund }) => (refund.safety.actionType = 'read')],
  [
    'weakened: type "delete" was removed',
    ({ contract }) => delete contract.screens[0].actions[0].safety.actionType,
  ],
  ['weakened: approval roles went', ({ refund }) => refund.safety.approvalRoles.push('intern')],
  ['weakened: approval roles ["manager"] was removed', ({ refund }) => delete refund.safety.approvalRoles],
  ['weakened: required roles went', ({ refund }) => refund.safety.requiredRoles.push('guest')],
  ['weakened: required roles ["support"] was removed', ({ refund }) => (refund.safety.requiredRoles = [])],
  ['weakened: scope went from "tenant" to "global"', ({ refund }) => (refund.safety.scope = 'global')],
  ['weakened: scope "tenant" was removed', ({ refund }) => delete refund.safety.scope],
  ['field "gift": guard weakened: scope went', ({ gift }) => (gift.safety = { scope: 'global' })],
  [
    'weakened: rate limit went from "5/minute" to "1/second"',
    ({ exporter }) => (exporter.safety.rateLimit = '1/second'),
  ],
  [
    'weakened: rate limit went from "5/minute" to "300/hour"',
    ({ exporter }) => (exporter.safety.rateLimit = '300/hour'),
  ],
  ['weakened: rate limit "5/minute" was removed', ({ exporter }) => delete exporter.safety.rateLimit],
  [
    'weakened: precondition "The order is paid" was removed',
    ({ refund }) => delete refund.safety.preconditions,
  ],
  ['weakened: agents can now read its value', ({ card }) => delete card.sensitive],
  ['no longer idempotent', ({ exporter }) => delete exporter.safety.idempotent],
  [
    'action "refund-order" ("top"): guard weakened',
    ({ screen }) => screen.actions.push({ name: 'refund-order', section: 'top' }),
  ],
])('breaking: %s', async ([message, edit]) => {
  const { status, stdout } = await cortexui('diff', frozen, edited(edit));
  expect(stdout.split('\n\n')[0]).toContain(message);
  expect(stdout).toMatch(/^Breaking\n/);
  expect(status).toBe(1);
});

test.for([
  ['screen "help": added', ({ contract }) => contract.screens.push({ name: 'help' })],
  ['action "print": added', ({ screen }) => screen.actions.push({ name: 'print' })],
  ['field "vat": added', ({ form }) => form.fields.push({ name: 'vat', type: 'text' })],
  ['option "tiny" was added', ({ size }) => size.options.push('tiny')],
  ['became optional', ({ email }) => delete email.required],
  ['max went from 9 to 99', ({ quantity }) => (quantity.max = 99)],
  ['label went from "Gift" to "Present"', ({ gift }) => (gift.label = 'Present')],
  ['section went from "list" to "top"', ({ refund }) => (refund.section = 'top')],
  ["it now needs a person's confirmation", ({ exporter }) => (exporter.safety.confirmationRequired = true)],
  ['risk went from "none" to "low"', ({ exporter }) => (exporter.safety.risk = 'low')],
  ['rate limit went from "5/minute" to "10/hour"', ({ exporter }) => (exporter.safety.rateLimit = '10/hour')],
  ['scope went from "tenant" to "user"', ({ refund }) => (refund.safety.scope = 'user')],
  ['precondition "It is paid" was added', ({ refund }) => (refund.safety.preconditions = ['It is paid'])],
  ['column "Total" was added', ({ screen }) => screen.tables[0].columns.push('Total')],
])('compatible: %s', async ([message, edit]) => {
  const { status, stdout } = await cortexui('diff', frozen, edited(edit));
  expect(stdout).toContain(message);
  expect(status).toBe(0);
});

test('an AXAG intent may be stated, and breaks callers once it changes', async () => {
  const withIntent = (intent) => edited(({ refund, form }) => (refund.intent = form.intent = intent));
  expect((await cortexui('diff', frozen, withIntent('sale.undo'))).status).toBe(0);
  const { status, stdout } = await cortexui('diff', withIntent('sale.undo'), withIntent('sale.void'));
  expect(stdout.match(/AXAG intent went from "sale.undo" to "sale.void"/g)).toHaveLength(2);
  expect(status).toBe(1);
});

test('a renaming hides no weakened guard, and an unrelated addition is no renaming', async () => {
  const path = edited(({ screen, refund }) => {
    Object.assign(refund, { name: 'refund-purchase' }).safety.risk = 'high';
    screen.actions[0] = { name: 'print' };
  });
  expect((await cortexui('diff', frozen, path)).stdout).toBe(`Breaking
  screen "orders", action "export-orders": removed
  screen "orders", action "refund-order": renamed to "refund-purchase", it seems, so the old name no longer works
  screen "orders", action "refund-order": guard weakened: risk went from "critical" to "high"

Compatible
  screen "orders", action "print": added

3 breaking changes, 1 compatible.
`);
});

test('a renamed row action is reported as breaking, and not also as a compatible change of its table', async () => {
  const withRowAction = (name, rowActions = [name]) =>
    edited(({ screen, refund }) => {
      refund.name = name;
      screen.tables[0].rowActions = rowActions;
    });
  const renamed = await cortexui('diff', withRowAction('refund-order'), withRowAction('pay-back'));
  expect(renamed.stdout).toContain('renamed to "pay-back"');
  expect(renamed.stdout).not.toContain('row action');
  const moved = await cortexui('diff', withRowAction('refund-order'), withRowAction('refund-order', []));
  expect(moved.stdout).toContain('row action "refund-order" was removed');
});
