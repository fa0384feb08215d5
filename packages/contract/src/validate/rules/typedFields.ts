import { fieldTypeOfInput } from '../../vocabulary/fieldTypeOfInput.js';
import type { Rule } from '../rule.js';

function nativeType(element: Element) {
  if (element.matches('select')) return element.hasAttribute('multiple') ? 'multiselect' : 'select';
  if (element.matches('textarea')) return 'textarea';
  return element.matches('input') ? fieldTypeOfInput(element.getAttribute('type')?.toLowerCase()) : undefined;
}

/** Checks that each field has a type. */
export const typedFields: Rule = () =>
  function* ({ element, contract }) {
    if (contract.role === 'field' && !contract.fieldType && !contract.malformed?.includes('fieldType')) {
      yield {
        code: 'field-without-type',
        message: 'This field has no type.',
        fix: 'Add data-ai-field-type, such as "text", "number" or "select".',
        attribute: 'data-ai-field-type',
        value: nativeType(element),
      };
    }
  };
