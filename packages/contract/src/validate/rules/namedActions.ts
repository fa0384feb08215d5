import type { Rule } from '../rule.js';

/** Checks that each action has a name and an id. */
export const namedActions: Rule = () =>
  function* ({ element, contract }) {
    if (contract.role !== 'action') return;
    if (!contract.action) {
      yield {
        code: 'action-without-name',
        message: 'This action has no name.',
        fix: 'Add data-ai-action with the name of the operation, such as "save-profile".',
      };
    }
    if (!contract.id) {
      yield {
        code: 'action-without-id',
        message: `This ${element.localName} is an action with no id.`,
        fix: `Add a stable data-ai-id, such as ${JSON.stringify(contract.action ?? 'save-profile')}.`,
        attribute: 'data-ai-id',
        value: contract.action,
      };
    }
  };
