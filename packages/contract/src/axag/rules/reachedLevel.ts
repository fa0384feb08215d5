import { findUp } from '../../dom/tree.js';
import { isChange, readAxag } from '../readAxag.js';
import type { AxagRule } from '../rule.js';

/** Whether the operation submits a form with a required input that AXAG is not told of. */
function hasUnlistedInput(element: Element) {
  const { form, type } = element as HTMLButtonElement;
  const owner = element.localName === 'form' ? element : type === 'submit' ? form : null;
  if (
    !owner ||
    owner.hasAttribute('axag-required-parameters') ||
    element.hasAttribute('axag-required-params')
  ) {
    return false;
  }
  return [...owner.querySelectorAll('[required]')].some((input) => !input.closest('[axag-parameter]'));
}

/** An operation declares all that the level asks for, as far as markup can show that it applies. */
export const reachedLevel: AxagRule = ({ level }) =>
  function* (element) {
    const axag = readAxag(element);
    if (level === 'basic' || !axag.action) return;
    const isFull = level === 'full';
    const isGrave = axag.risk === 'high' || axag.risk === 'critical' || axag.actionType === 'delete';
    const asked: [name: string, applies: boolean, example: string][] = [
      ['description', true, '"Refunds the order"'],
      [
        'scope',
        !findUp(element, (above) => above.hasAttribute('axag-scope')),
        '"tenant", here or on a container',
      ],
      // For a change, this is AXAG-006.
      ['risk-level', !isChange(axag), '"none"'],
      ['required-parameters', hasUnlistedInput(element), '["email"]'],
      ['idempotent', isFull && isChange(axag), '"false"'],
      ['side-effects', isFull && isGrave, '["Emails the customer"], or [] for none'],
      ['preconditions', isFull && isGrave, '["The order is paid"], or [] for none'],
      ['postconditions', isFull && isGrave, '["The order is refunded"], or [] for none'],
    ];
    for (const [name, applies, example] of asked) {
      if (!applies || element.getAttribute(`axag-${name}`)?.trim()) continue;
      yield {
        code: 'axag-below-level',
        message: `The ${level} level asks for axag-${name}.`,
        fix: `Add axag-${name}, such as ${example}.`,
      };
    }
  };
