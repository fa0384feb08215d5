import { installCortexUIRuntime } from '@cortexui/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { $, mount } from './mount.js';

const SEED = 20261221;

function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value != null) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const sometimes = (...values) =>
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 2 },
    { arbitrary: fc.constantFrom(...values), weight: 1 },
  );

const BLOCKERS = {
  hidden: { hidden: '' },
  display: { style: 'display: none' },
  aria: { 'aria-hidden': 'true' },
  inert: { inert: '' },
  private: { 'data-ai-hidden': 'TRUE' },
};

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    entity: sometimes('user', 'order'),
    entityId: sometimes('0', '1', 'x y'),
    section: sometimes('a', 'b'),
    blocker: fc.oneof(fc.constant(undefined), sometimes(...Object.keys(BLOCKERS))),
    state: sometimes('loading', 'disabled', 'error'),
    children: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.constant(undefined),
      fc.array(tie('tree'), { minLength: 1, maxLength: 4 }),
    ),
  }),
}));

function build(node, path) {
  const shared = {
    'data-ai-entity': node.entity,
    'data-ai-entity-id': node.entityId,
    'data-ai-section': node.section,
    ...BLOCKERS[node.blocker],
  };
  if (!node.children)
    return element(
      'button',
      { ...shared, 'data-ai-id': path, 'data-ai-action': 'go', 'data-ai-state': node.state },
      'Go',
    );
  return element('div', shared, ...node.children.map((child, index) => build(child, `${path}.${index}`)));
}

/** The rules as the docs state them, worked out from each leaf's list of ancestors. */
function model(node, path, above = []) {
  const line = [...above, node];
  if (node.children) return node.children.flatMap((child, index) => model(child, `${path}.${index}`, line));
  if (line.some(({ blocker }) => blocker) || node.state === 'disabled') return [];
  const typeAt = (depth) => line.slice(0, depth + 1).findLast(({ entity }) => entity)?.entity;
  const owner = line.findLastIndex(({ entityId }) => entityId);
  const keepsId = owner >= 0 && line.every((_, depth) => depth <= owner || typeAt(depth) === typeAt(owner));
  const section = line.findLast((each) => each.section)?.section ?? null;
  return [
    {
      id: path,
      action: 'go',
      label: 'Go',
      state: node.state ?? 'idle',
      section,
      entity: typeAt(line.length),
      entityId: keepsId ? line[owner].entityId : undefined,
    },
  ];
}

test('for any tree, the runtime lists what a simple model expects', () => {
  const runtime = installCortexUIRuntime(window);
  let listed = 0;
  fc.assert(
    fc.property(fc.array(tree, { minLength: 1, maxLength: 4 }), (children) => {
      document.body.replaceChildren(build({ children }, 'n'));
      const expected = model({ children }, 'n');
      listed += expected.length;
      expect(runtime.getAvailableActions()).toEqual(expected);
    }),
    { seed: SEED, numRuns: 150 },
  );
  expect(listed).toBeGreaterThan(300);
});

test('any string survives as an id, a record id, a label and a value', async () => {
  const odd = fc.constantFrom(
    'a"b]\\ c/é😀',
    '__proto__',
    'constructor',
    '0',
    '</script>',
    "'; --",
    '$&',
    '[redacted]',
  );
  const text = fc
    .oneof(odd, fc.string({ unit: 'binary', minLength: 1 }), fc.string({ minLength: 1 }))
    .filter((each) => each.trim() !== '');
  const runtime = installCortexUIRuntime(window);
  await fc.assert(
    fc.asyncProperty(text, text, text, text, async (id, entityId, label, value) => {
      const button = element('button', {
        'data-ai-id': id,
        'data-ai-action': 'go',
        'data-ai-entity': 'user',
        'data-ai-entity-id': entityId,
        'data-ai-label': label,
      });
      button.addEventListener('click', () => (button.dataset.aiState = 'success'));
      document.body.replaceChildren(
        button,
        element('form', { 'data-ai-id': id }, element('textarea', { name: id.trim() })),
      );

      expect(runtime.getAvailableActions()).toMatchObject([{ id: id.trim(), entityId, label: label.trim() }]);
      const outcomes = await runtime.run([
        { trigger: id },
        { trigger: { action: 'go', entityId } },
        { fill: id, values: { [id]: value } },
      ]);
      expect(outcomes.map(({ status }) => status)).toEqual(['success', 'success', 'success']);
      expect(runtime.getFormSchema(id).fields[0].value).toBe(value.replace(/\r\n?/g, '\n'));
    }),
    { seed: SEED, numRuns: 30 },
  );
});

const SECRET = 'k7#Lq-secret';
const BANK = `
  <button data-ai-action="wipe" data-ai-risk="critical">Wipe</button><button data-ai-action="reveal">Reveal</button>
  <button data-ai-action="proxy">Proxy</button><input type="checkbox" name="live" data-ai-confirmation-required="true">
  <form data-ai-id="pay" data-ai-action="pay" data-ai-risk="high"><input name="pin" type="password"><input name="amount" type="number">
    <button data-ai-action="pay">Pay</button></form><p role="alert"></p>`;

const values = fc.record(
  { pin: fc.constant(SECRET), amount: fc.constantFrom(5, '1,5', SECRET) },
  { requiredKeys: [] },
);
const step = fc.oneof(
  fc.record({
    trigger: fc.constantFrom(
      'wipe',
      'WIPE',
      'pay',
      'reveal',
      'proxy',
      { action: 'wipe' },
      { action: 'wipe', confirmed: true },
    ),
  }),
  fc.record({ fill: fc.constant('pay'), values }),
  fc.record({ fill: fc.constant(null), values: fc.record({ live: fc.boolean() }) }),
  fc.record({ submit: fc.constant('pay'), values }),
);

test('no sequence of calls runs a guarded action without a yes, runs one twice for one yes, or returns a secret', async () => {
  const totals = { ran: 0, echoed: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(step, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 4 }),
      fc.infiniteStream(fc.boolean()),
      fc.boolean(),
      async (calls, answers, atOnce) => {
        const seen = [];
        const unspent = [];
        const violations = [];
        const runtime = mount(BANK, {
          confirm(request) {
            seen.push(request);
            const { value } = answers.next();
            if (value) unspent.splice(0, Infinity, request.action ?? request.id);
            return value;
          },
        });
        const guarded = (name) => (event) => {
          if (event.type === 'submit') event.preventDefault();
          totals.ran++;
          if (unspent.pop() !== name) violations.push(name);
          totals.echoed += $('[name=pin]').value === SECRET;
          $('p').textContent =
            event.target.dataset.aiResult = `error:${name} failed for ${$('[name=pin]').value}`;
        };
        $('[data-ai-action=wipe]').addEventListener('click', guarded('wipe'));
        $('[name=live]').addEventListener('change', guarded('live'));
        $('form').addEventListener('submit', guarded('pay'));
        $('[data-ai-action=reveal]').addEventListener('click', () => ($('[name=pin]').type = 'text'));
        $('[data-ai-action=proxy]').addEventListener('click', () => [
          $('[data-ai-action=wipe]').click(),
          $('form').requestSubmit(),
        ]);

        const call = async (steps) =>
          seen.push(
            await runtime.run(steps),
            runtime.snapshot(),
            runtime.getFormSchema('pay'),
            runtime.getAvailableActions(),
          );
        if (atOnce) await Promise.all(calls.map(call));
        else for (const steps of calls) await call(steps);
        seen.push(runtime.getRecentEvents());
        runtime.uninstall();

        expect(violations).toEqual([]);
        expect(JSON.stringify(seen)).not.toContain(SECRET);
      },
    ),
    { seed: SEED, numRuns: 40 },
  );
  expect(Math.min(totals.ran, totals.echoed)).toBeGreaterThan(3);
}, 90_000);
