import { attributeName, axagNames, isAxagWrapper, buttonsOfWrapper } from '@cortexui/contract/internal';
import { attribute, isAction, isNavItem, type Entry } from '@cortexui/runtime/internal';
import type { Omission } from './reading.js';

const READ_FROM_AXAG = new RegExp(
  `^(${Object.values(axagNames).join('|')}|axag-(skip|constraints|(required|optional)-param(eter)?s|parameter-(type|description|default|pattern|m(in|ax)(-length)?)))$`,
);
const HOLDS_JSON = /^axag-(constraints|parameter-enum|(required|optional)-param(eter)?s)$/;

function isReadable(name: string, text: string) {
  try {
    const value: unknown = JSON.parse(text);
    if (name === 'axag-constraints') return typeof value === 'object' && !Array.isArray(value);
    const isItem = (item: unknown) => typeof ((item as { name?: unknown } | null)?.name ?? item) === 'string';
    return Array.isArray(value) && (name === 'axag-parameter-enum' || value.every(isItem));
  } catch {
    return false;
  }
}

/** What the attributes of a page say that its contract does not hold. `used` are the entries that it does hold. */
export function audit(entries: Entry[], used: Set<Entry>): Omission[] {
  const found = new Map<string, Omission>();
  const add = (reason: Omission['reason'], name: string) => found.set(reason + name, { reason, name });
  const usedElements = new Set([...used].map(({ element }) => element));
  for (const { element, names } of entries)
    if (names.includes('axag-intent') && isAxagWrapper(element))
      for (const button of buttonsOfWrapper(element)) usedElements.add(button);

  for (const entry of entries) {
    const { tag, names, contract, element } = entry;
    for (const name of names) {
      if (!name.startsWith('axag-')) continue;
      if (!READ_FROM_AXAG.test(name)) add('unknown', name);
      else if (HOLDS_JSON.test(name) && !isReadable(name, attribute(entry, name) ?? ''))
        add('malformed', name);
      else if (
        name === 'axag-parameter-type' &&
        !/^(string|number|integer|boolean|array|object|enum)$/i.test(attribute(entry, name) ?? '')
      )
        add('malformed', name);
    }
    for (const key of contract.malformed ?? []) {
      const isOurs = element.hasAttribute(attributeName(key));
      // A role may be the app's own, and AXAG allows numbers in an enum.
      if (key !== 'role' && (isOurs || key !== 'fieldOptions'))
        add('malformed', isOurs ? attributeName(key) : axagNames[key as keyof typeof axagNames]);
    }
    if (tag === 'iframe') add('unread', 'iframe');
    if (tag === 'template' && /\s(data-ai|axag)-/.test(element.innerHTML)) add('unread', 'template');

    const { role, risk, actionType, confirmationRequired, approvalRequired, fieldName } = contract;
    const isPart =
      role === 'action' ||
      role === 'field' ||
      (fieldName ?? risk ?? actionType ?? confirmationRequired ?? approvalRequired);
    if (isPart && !usedElements.has(element) && !isAction(entry) && !isNavItem(entry))
      add('unnamed', `<${tag}>${fieldName ? ` ${fieldName}` : ''}`);
  }
  return [...found.values()];
}
