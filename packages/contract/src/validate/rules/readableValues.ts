import { parseAttribute } from '../../read/parse.js';
import { attributeName, attributes, PREFIX } from '../../vocabulary/attributes.js';
import type { Kind } from '../../vocabulary/types.js';
import { nearest } from '../nearest.js';
import { repairFlag, repairList } from '../repairValue.js';
import type { Rule } from '../rule.js';
import type { RuleCode } from '../ruleTable.js';

type Form = [code: RuleCode, form: string, repair?: (text: string) => string | undefined];

const FORMS: Partial<Record<Kind, Form>> = {
  boolean: ['malformed-boolean', '"true" or "false"', repairFlag],
  count: ['malformed-number', 'a whole number, such as "120"'],
  list: ['malformed-json', 'a JSON array of strings, such as ["admin"]', repairList],
  options: ['malformed-json', 'a JSON array such as [{"value":"de","label":"Germany"}]'],
  actions: ['malformed-json', 'a JSON array such as ["edit",{"action":"delete","risk":"high"}]'],
  result: ['malformed-result', '"success" or "error:<message>"'],
  rate: ['malformed-rate-limit', '<count>/<second|minute|hour|day>, such as "5/minute"'],
};

/** Checks that each built-in attribute has a valid value. */
export const readableValues: Rule = ({ customRoles = [] }) =>
  function* ({ element, contract }) {
    for (const key of new Set(contract.malformed)) {
      const name = attributeName(key);
      const text = element.getAttribute(name);
      // What is left is a malformed AXAG twin, which AXAG's own rules report.
      if (text === null || parseAttribute(key, text) !== undefined) continue;

      const written = `${name}=${JSON.stringify(text)}`;
      const kind: Kind | readonly string[] = attributes[key];
      if (typeof kind === 'string') {
        const [code, form, repair] = FORMS[kind] ?? [];
        const message = `${written} cannot be read.`;
        if (code) yield { code, message, fix: `Write ${form}.`, attribute: name, value: repair?.(text) };
        continue;
      }

      const word = text.trim().toLowerCase();
      const words = key === 'role' ? [...kind, ...customRoles.map((role) => role.toLowerCase())] : kind;
      if (words.includes(word)) continue;
      const guess = nearest(word, words);
      const otherwise = key === 'role' ? ', or list it in customRoles' : '';
      yield {
        code: `unknown-${name.slice(PREFIX.length)}` as RuleCode,
        message: `${written} is not a known value.`,
        fix: guess ? `Write "${guess}".` : `Use one of ${words.join(', ')}${otherwise}.`,
        attribute: name,
        value: guess,
      };
    }
  };
