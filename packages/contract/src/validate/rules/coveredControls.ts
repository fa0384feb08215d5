import { hasContract, isControl } from '../controls.js';
import type { Rule } from '../rule.js';

/** Checks that agents can find each control. */
export const coveredControls: Rule = () =>
  function* ({ element }) {
    if (isControl(element) && !hasContract(element)) {
      yield {
        code: 'control-without-contract',
        message: `This ${element.localName} has no contract.`,
        fix: 'Give it a data-ai-role with an action name or a field type, or mark it data-ai-hidden="true".',
      };
    }
  };
