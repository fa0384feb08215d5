import type { FieldValue } from '@cortexui/contract';
import type { Field, GuardRequest } from '@cortexui/runtime';
import type { GuardMessages } from '../guardMessages.js';

type Content = Node | string;
type Row = [term: string, ...detail: Content[]];

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...content: Content[]
) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...content);
  return element;
}

const details = (rows: Row[], attributes = {}) =>
  create(
    'dl',
    { class: 'cx-guard-details', ...attributes },
    ...rows.flatMap(([term, ...detail]) => [create('dt', {}, term), create('dd', {}, ...detail)]),
  );

/** A choice's label, followed by its value if that differs. */
function nameChoice(value: string, options: Field['options']) {
  const label = value && options?.find((option) => option.value === value)?.label;
  if (!label) return value;
  return label.toLowerCase() === value.toLowerCase() ? label : `${label} (${value})`;
}

function showValue(value: FieldValue, options: Field['options'], words: GuardMessages) {
  if (typeof value === 'boolean') return words.guardChecked(value);
  const parts = Array.isArray(value) ? value : [String(value ?? '')];
  const text = parts.map((part) => nameChoice(part, options)).join(', ');
  // Isolated, so that no value can reorder the text around it.
  return text ? create('bdi', {}, text) : create('em', {}, words.guardEmpty);
}

function summarize(request: GuardRequest, words: GuardMessages): Row[] {
  const { label, action, id, entity, entityId, risk, sideEffects = [] } = request;
  const record = [entity, entityId].filter((part) => part !== undefined).join(' ');
  const rows: Row[] = [
    [words.guardAction, create('strong', {}, label), ' ', create('code', { dir: 'ltr' }, action ?? id)],
  ];
  if (record) rows.push([words.guardRecord, create('bdi', {}, record)]);
  if (risk) rows.push([words.guardRisk, words.guardRiskLevel(risk)]);
  const effects = sideEffects.map((effect) => create('li', {}, effect));
  if (effects.length > 0) rows.push([words.guardSideEffects, create('ul', {}, ...effects)]);
  return rows;
}

/** The dialog's elements. `fields` are those of the request's form, for the names of their choices. */
export function renderQuestion(
  request: GuardRequest,
  fields: Field[],
  words: GuardMessages,
): { dialog: HTMLDialogElement } & Record<'panel' | 'body' | 'allow' | 'decline', HTMLElement> {
  const { description, values = {}, labels = {}, risk, actionType } = request;
  const isDanger = risk === 'high' || risk === 'critical' || actionType === 'delete';
  const valueRows = Object.entries(values).map(([name, value]): Row => [
    (Object.hasOwn(labels, name) && labels[name]) || name,
    showValue(value, fields.find((field) => field.name === name)?.options, words),
  ]);

  const body = create('div', { class: 'cx-guard-body' });
  if (description) body.append(create('p', {}, description));
  body.append(details(summarize(request, words), { id: 'cx-guard-summary' }));
  if (valueRows.length > 0) body.append(details(valueRows));

  // A dialog that asks starts on the safe answer.
  const decline = create('button', { type: 'button', autofocus: '' }, words.guardDecline);
  const allow = create(
    'button',
    { type: 'button', class: isDanger ? 'cx-guard-allow cx-guard-danger' : 'cx-guard-allow' },
    words.guardAllow,
  );
  const panel = create(
    'div',
    { class: 'cx-guard-panel' },
    create('h2', { id: 'cx-guard-title' }, words.guardTitle),
    body,
    create('div', { class: 'cx-guard-footer' }, decline, allow),
  );
  const dialog = create(
    'dialog',
    {
      class: 'cx-guard',
      role: 'alertdialog',
      'aria-modal': 'true',
      'aria-labelledby': 'cx-guard-title',
      'aria-describedby': 'cx-guard-summary',
      'data-ai-hidden': 'true',
    },
    panel,
  );
  return { dialog, panel, body, allow, decline };
}
