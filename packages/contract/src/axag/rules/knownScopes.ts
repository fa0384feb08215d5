import { nearest } from '../../validate/nearest.js';
import { axagScopes, type AxagRule } from '../rule.js';

/** AXAG's manifest takes only `axagScopes`, but its documents use the other scopes in markup. */
const WORDS: Record<string, readonly string[]> = {
  'axag-scope': [...axagScopes, 'public', 'organization', 'customer', 'session', 'catalog'],
  'axag-tenant-boundary': ['strict', 'relaxed'],
};

/** Checks that scopes and tenant boundaries are values that AXAG knows. */
export const knownScopes: AxagRule = () =>
  function* (element) {
    for (const [attribute, words] of Object.entries(WORDS)) {
      const text = element.getAttribute(attribute);
      const word = text?.trim().toLowerCase();
      if (word === undefined || words.includes(word)) continue;
      const value = nearest(word, words);
      yield {
        code: 'axag-unknown-scope',
        message: `${attribute}=${JSON.stringify(text)} is not a value that AXAG knows.`,
        fix: value ? `Write "${value}".` : `Use one of ${words.join(', ')}.`,
        attribute,
        value,
      };
    }
  };
