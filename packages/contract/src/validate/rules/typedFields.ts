import type { Rule } from '../rule.js';

/** A field says what kind of value it takes. */
export const typedFields: Rule = () =>
  function* ({ contract }) {
    if (contract.role === 'field' && !contract.fieldType && !contract.malformed?.includes('fieldType')) {
      yield {
        code: 'field-without-type',
        message: 'This field has no type.',
        fix: 'Add data-ai-field-type, such as "text", "number" or "select".',
      };
    }
  };
