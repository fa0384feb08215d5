import { attributes, type AttributeKey } from '../../vocabulary/attributes.js';
import { axagNames } from '../names.js';
import { axagAttributes, readAxag } from '../readAxag.js';
import type { AxagRule } from '../rule.js';

const JSON_LIST = [
  'axag-malformed-json',
  'a JSON array of strings in double quotes, such as ["email"]',
] as const;

function formOf(key: AttributeKey): readonly [code: string, form: string] {
  if (key === 'actionType') return ['AXAG-004', `one of ${attributes.actionType.join(', ')}`];
  if (key === 'risk') return ['AXAG-005', `one of ${attributes.risk.join(', ')}`];
  if (key === 'rateLimit') return ['axag-malformed-value', 'a rate such as "5/minute"'];
  return attributes[key] === 'boolean' ? ['axag-malformed-value', '"true" or "false"'] : JSON_LIST;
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

/** Every AXAG attribute holds one of its words, or text of its kind. */
export const readableAxag: AxagRule = () =>
  function* (element) {
    const text = (name: string) => element.getAttribute(name) ?? '';
    const unreadable = (name: string, [code, form]: readonly [string, string]) => ({
      code,
      message: `${name}=${JSON.stringify(text(name))} cannot be read.`,
      fix: `Write ${form}.`,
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
