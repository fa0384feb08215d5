import { attributeName, attributes, PREFIX } from '../../vocabulary/attributes.js';
import { toCustomAttribute } from '../../vocabulary/custom.js';
import { nearest } from '../nearest.js';
import type { Rule } from '../rule.js';

/** Checks that a custom attribute is not a typo, and has a registered value. */
export const customAttributes: Rule = (options) => {
  const registered = (options.customAttributes ?? []).map(toCustomAttribute);
  const known = [...Object.keys(attributes).map(attributeName), ...registered.map(({ name }) => name)];
  const stems = known.map((name) => name.slice(PREFIX.length));

  return function* ({ element }) {
    for (const name of element.getAttributeNames()) {
      if (!name.startsWith(PREFIX) || known.includes(name)) continue;
      const guess = nearest(name.slice(PREFIX.length), stems);
      if (guess) {
        yield {
          code: 'misspelled-attribute',
          message: `${name} looks like a misspelling of ${PREFIX}${guess}.`,
          fix: `Write ${PREFIX}${guess}, or list ${name} in customAttributes.`,
          attribute: name,
          rename: PREFIX + guess,
        };
      }
    }
    for (const { name, values } of registered) {
      const word = element.getAttribute(name)?.trim().toLowerCase();
      if (values && word !== undefined && !values.some((value) => value.toLowerCase() === word)) {
        yield {
          code: 'unknown-custom-value',
          message: `${name}=${JSON.stringify(element.getAttribute(name))} is not a registered value.`,
          fix: `Use one of ${values.join(', ')}.`,
          attribute: name,
          value: nearest(word, values),
        };
      }
    }
  };
};
