import { isChange, readAxag } from '../readAxag.js';
import type { AxagRule } from '../rule.js';

/** Checks that a change has a risk, and a high risk has a guard. */
export const guardedRisks: AxagRule = ({ level }) =>
  function* (element) {
    const axag = readAxag(element);
    const { action, risk, confirmationRequired, approvalRequired, approvalRoles } = axag;
    if (action && isChange(axag) && !element.hasAttribute('axag-risk-level')) {
      yield {
        // The basic level does not ask for one.
        warning: level === 'basic',
        code: 'AXAG-006',
        message: 'This operation changes something, and has no risk level.',
        fix: 'Add axag-risk-level: none, low, medium, high or critical.',
      };
    }
    if ((risk === 'high' || risk === 'critical') && !confirmationRequired) {
      yield {
        code: 'AXAG-007',
        message: `The risk is ${risk}, and no confirmation is required.`,
        fix: 'Add axag-confirmation-required="true".',
        attribute: 'axag-confirmation-required',
        value: 'true',
      };
    }
    if (risk === 'critical' && !approvalRequired) {
      yield {
        code: 'axag-critical-without-approval',
        message: 'The risk is critical, and no approval is required.',
        fix: 'Add axag-approval-required="true" with axag-approval-roles.',
      };
    }
    if (approvalRequired && !approvalRoles?.length && !axag.malformed?.includes('approvalRoles')) {
      yield {
        code: 'axag-approval-without-roles',
        message: 'Approval is required, and nobody is named to give it.',
        fix: 'Add axag-approval-roles, such as ["manager"].',
      };
    }
  };
