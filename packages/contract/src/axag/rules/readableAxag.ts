import { nearest } from '../../validate/nearest.js';
import { repairFlag, repairList } from '../../validate/repairValue.js';
import type { RuleCode } from '../../validate/ruleTable.js';
import { attributes, type AttributeKey } from '../../vocabulary/attributes.js';
import { axagNames } from '../names.js';
import { axagAttributes, readAxag } from '../readAxag.js';
import type { AxagRule } from '../rule.js';

type Form = [code: RuleCode, form: string, repair?: (text: string) => string | undefined];

const JSON_LIST: Form = [
  'axag-malformed-json',
  'a JSON array of strings in double quotes, such as ["email"]',
  repairList,
];

const oneOf = (code: RuleCode, words: readonly string[]): Form => [
  code,
  `one of ${words.join(', ')}`,
  (text) => nearest(text.trim().toLowerCase(), words),
];

function formOf(key: AttributeKey): Form {
  if (key === 'actionType') return oneOf('AXAG-004', attributes.actionType);
  if (key === 'risk') return oneOf('AXAG-005', attributes.risk);
  if (key === 'rateLimit') return ['axag-malformed-value', 'a rate such as "5/minute"'];
  return attributes[key] === 'boolean'
    ? ['axag-malformed-value', '"true" or "false"', repairFlag]
    : JSON_LIST;
}

function isList(text: string, isItem: (item: unknown) => boolean) {
  try {
    const items: unknown = JSON.parse(text);
    return Array.isArray(items) && items.every(isItem);
  } catch {
    return false;
  }
}

const isParameter = (item: unknown) =>
  typeof item === 'string' || typeof (item as { name?: unknown } | null)?.name === 'string';

/** Checks that each AXAG attribute has a valid value. */
export const readableAxag: AxagRule = () =>
  function* (element) {
    const text = (name: string) => element.getAttribute(name) ?? '';
    const unreadable = (name: string, [code, form, repair]: Form) => ({
      code,
      message: `${name}=${JSON.stringify(text(name))} cannot be read.`,
      fix: `Write ${form}.`,
      attribute: name,
      value: repair?.(text(name)),
    });
    for (const key of readAxag(element).malformed ?? []) {
      const name = axagNames[key as keyof typeof axagNames];
      // AXAG allows numbers among the choices.
      if (key !== 'fieldOptions' || !isList(text(name), () => true)) yield unreadable(name, formOf(key));
    }
    for (const name of axagAttributes(element)) {
      if (/^axag-(required|optional)-param(eter)?s$/.test(name) && !isList(text(name), isParameter)) {
        yield unreadable(name, JSON_LIST);
      }
    }
  };
