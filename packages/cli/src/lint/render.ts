import { attributes } from '@cortexui/contract';
import { attributeName, axagNames, parseAttribute } from '@cortexui/contract/internal';
import { htmlTagOf, nameOf, type Kind, type Recognizer } from '../markup/recognize.js';
import { descendantsOf, isOurs, textOf, type Attribute, type SourceElement } from '../markup/tree.js';
import { StandInElement } from './StandInElement.js';

/**
 * Source code does not show the value of an expression, or whether a branch is rendered. So it is rendered twice,
 * with opposite answers, and only what is wrong both times is reported.
 */
export type Answer = 'yes' | 'no';

type Key = keyof typeof attributes;

const KEYS = new Map<string, Key>([
  ...Object.keys(attributes).map((key) => [attributeName(key), key as Key] as const),
  ...Object.entries(axagNames).map(([key, name]) => [name, key as Key] as const),
]);

/** The placeholder for an expression in each of the two renders. Both are valid, and they trigger different rules. */
const VALUES: Record<string, [yes: string, no: string]> = {
  role: ['action', 'status'],
  state: ['loading', 'loading'],
  entityId: ['…', '…'],
  fieldType: ['text', 'text'],
  actionType: ['mutate', 'read'],
  risk: ['low', 'low'],
  scope: ['user', 'tenant'],
  boolean: ['true', 'false'],
  count: ['1', '1'],
  list: ['["a"]', '[]'],
  options: ['[]', '[]'],
  result: ['success', 'success'],
  rate: ['1/second', '1/second'],
  'axag-intent': ['a.b', 'c.d'],
  'axag-tenant-boundary': ['strict', 'relaxed'],
};

/** The same for the HTML attributes that rules read. */
const HTML_VALUES = new Map([
  ['type', ['submit', 'email']],
  ['role', ['button', 'tab']],
  ['tabindex', ['0', '0']],
]);

/** The props of our own components that hold a part of the contract, by their lower-case names. */
const OUR_PROPS = new Map([
  ...['action', 'actionType', 'risk', 'rateLimit', 'entity', 'entityId'].map(
    (key) => [key.toLowerCase(), attributeName(key)] as const,
  ),
  ['aihidden', 'data-ai-hidden'],
]);

const TAGS: Record<Kind, string> = {
  button: 'button',
  link: 'a',
  form: 'form',
  field: 'input',
  table: 'table',
  row: 'tr',
};

/** An element's attributes, by their names in the DOM. */
export function domAttributesOf(element: SourceElement): Map<string, Attribute> {
  if (!isOurs(element)) return element.attributes;
  return new Map(
    [...element.attributes].map(([name, attribute]) => [OUR_PROPS.get(name) ?? name, attribute]),
  );
}

function guessValue(name: string, { code }: Attribute, answer: Answer, serial: number): string | undefined {
  const key = KEYS.get(name);
  const isAxagType = name === axagNames.actionType;
  const wrong =
    key && !isAxagType && code?.choices().find((choice) => parseAttribute(key, choice) === undefined);
  if (wrong) return wrong;
  const isContract = /^(data-ai|axag)-/.test(name);
  const isList = /^axag-(required|optional)-param/.test(name);
  const kind = key ? String(attributes[key]) : isList ? 'options' : '';
  const values = isContract ? (VALUES[name] ?? VALUES[key ?? ''] ?? VALUES[kind]) : HTML_VALUES.get(name);
  if (values) return values[answer === 'yes' ? 0 : 1];
  if (isContract || name === 'name' || name === 'href') return `${answer}-${serial}`;
  // Any other attribute, such as `disabled`, is there with one answer and absent with the other.
  return answer === 'yes' ? 'true' : undefined;
}

/** Whether a tree is all of a page, so that nothing around it or inside it can supply what it lacks. */
export const isWholePage = (root: SourceElement): boolean =>
  (/^(html|body|main)$/.test(root.tag) || textOf(root, 'data-ai-role') === 'screen') &&
  [root, ...descendantsOf(root)].every(({ isNative, spreads }) => isNative && spreads.length === 0);

/** The DOM that a tree of JSX may become, inside an element that stands for the rest of the page. */
export function render(root: SourceElement, answer: Answer, recognize: Recognizer): StandInElement {
  let serial = 0;

  function add(element: SourceElement, parent: StandInElement) {
    const values = new Map<string, string>();
    for (const [name, attribute] of domAttributesOf(element)) {
      const value = attribute.text ?? guessValue(name, attribute, answer, ++serial);
      if (value !== undefined) values.set(name, value);
    }
    const kind = recognize(element);
    const isOurField = isOurs(element) && /^(FormField|FieldBase)$/.test(nameOf(element));
    if (isOurField || (isOurs(element) && kind === 'form'))
      values.set('data-ai-role', isOurField ? 'field' : 'form');
    // A component may show its children in turn, as tabs and routes do.
    const mayBeAbsent = element.parent && (element.isConditional || !element.parent.isNative);
    if (answer === 'no' && mayBeAbsent) values.set('hidden', '');

    const tag = htmlTagOf(element) ?? (kind ? TAGS[kind] : 'div');
    const standIn = new StandInElement(tag || 'div', values, parent, element);
    for (const child of element.children) {
      add(child, standIn);
      // A second item shows the ids that a list repeats. Inner lists get none, or the tree would double with each.
      if (child.loop && !element.loop) add(child, standIn);
    }
  }

  const page = new StandInElement('div', new Map(isWholePage(root) ? [] : [['axag-scope', 'global']]), null);
  add(root, page);
  return page;
}
