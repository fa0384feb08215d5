import { readInherited } from '../../read/readInherited.js';
import { axagParameters } from '../parameters.js';
import type { AxagRule } from '../rule.js';

/** Each parameter is an input on the page, and is either required or optional. */
export const matchedParameters: AxagRule = ({ elements }) => {
  const inputs = new Set(
    elements.flatMap((element) => [
      element.getAttribute('axag-parameter')?.trim(),
      element.getAttribute('data-ai-field-name')?.trim(),
      /^(input|select|textarea)$/.test(element.localName) ? element.getAttribute('name') : undefined,
    ]),
  );
  return function* (element) {
    const required = new Set(axagParameters(element, 'required'));
    const optional = new Set(axagParameters(element, 'optional'));
    for (const name of new Set([...required, ...optional])) {
      const quoted = JSON.stringify(name);
      if (required.has(name) && optional.has(name)) {
        yield {
          code: 'axag-parameter-twice',
          message: `The parameter ${quoted} is both required and optional.`,
          fix: 'Take it out of one of the two lists.',
        };
      }
      if (inputs.has(name)) continue;
      // The record that the element lies in supplies its own id.
      const { entity, entityId } = readInherited(element);
      if (entityId !== undefined && (name === 'id' || name === `${entity}_id`)) continue;
      yield {
        code: 'AXAG-008',
        message: `The parameter ${quoted} matches no input.`,
        fix: `Put axag-parameter=${quoted} on its input, or take it out of the list.`,
      };
    }
  };
};
