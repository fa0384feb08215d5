import type { Rule } from '../rule.js';

const code = 'state-contradicts-disabled';

/** Checks that the state agrees with whether the control is disabled. */
export const honestDisabled: Rule = () =>
  function* ({ element, contract: { state, role, action } }) {
    if (state === 'idle' && element.matches('[disabled],[aria-disabled=true]')) {
      yield {
        code,
        attribute: 'data-ai-state',
        message: 'This control is disabled, but its state is "idle".',
        fix: 'Set data-ai-state="disabled", or enable the control.',
      };
    }
    const isControl = role === 'action' || element.matches('button,input,select,textarea');
    if (
      state === 'disabled' &&
      (isControl || (action && element.localName !== 'form' && !role)) &&
      !element.matches(':disabled') &&
      !element.closest('[aria-disabled=true]')
    ) {
      yield {
        code,
        attribute: 'data-ai-state',
        message: 'The state is "disabled", but people can still use this control.',
        fix: 'Add disabled or aria-disabled="true", or change the state.',
      };
    }
  };
