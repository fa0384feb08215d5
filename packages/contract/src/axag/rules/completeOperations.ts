import { readAxag } from '../readAxag.js';
import type { AxagRule } from '../rule.js';
import { intentAround } from '../wrappers.js';

/** A container may name an entity or a scope, and a field or a form may carry a guard, without being an operation. */
function isOperation(element: Element) {
  if (element.hasAttribute('axag-intent')) return true;
  if (element.matches('[axag-parameter],[axag-skip],[data-ai-role=field],[data-ai-role=form]')) return false;
  // A button may carry the guard of the form or the wrapper whose intent it runs.
  if (intentAround(element) && !element.matches('[axag-entity],[axag-action-type]')) return false;
  return element.matches(
    '[axag-action-type],[axag-risk-level],[axag-required-parameters],[axag-required-params],:is(button,a,[role=button]):is([axag-entity],[axag-description])',
  );
}

/** An operation has the three attributes of the basic level. */
export const completeOperations: AxagRule = () =>
  function* (element) {
    if (!isOperation(element)) return;
    const { action, entity } = readAxag(element);
    if (!action || !/^[a-z_]+\.[a-z_]+$/.test(action)) {
      yield {
        code: 'AXAG-001',
        message: action
          ? `axag-intent=${JSON.stringify(action)} is not of the form entity.verb.`
          : 'This operation has no intent.',
        fix: 'Write axag-intent as entity.verb in lower-case letters and _, such as "order.refund".',
        attribute: 'axag-intent',
      };
    }
    if (!entity) {
      const value = /^(\w+)\./.exec(action ?? '')?.[1];
      yield {
        code: 'AXAG-002',
        message: 'This operation has no entity.',
        fix: `Add axag-entity, such as ${JSON.stringify(value ?? 'order')}.`,
        attribute: 'axag-entity',
        value,
      };
    }
    if (!element.hasAttribute('axag-action-type')) {
      yield {
        code: 'AXAG-003',
        message: 'This operation has no action type.',
        fix: 'Add axag-action-type: read, create, mutate, delete or navigate.',
      };
    }
  };
