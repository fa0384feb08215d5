/** What is known of a rule's code before it runs. */
export interface RuleEntry {
  /** What it finds, in a phrase. */
  finds: string;
  /**
   * How much must be known to judge it, which matters in source code: only the `value` of an attribute, all the
   * `attributes` of an element, the HTML `element` that they end up on, or the whole `page`.
   */
  needs: 'value' | 'attributes' | 'element' | 'page';
  /** Whether the contract stays valid in spite of it. */
  warning?: true;
}

/** Every code that validation reports. The command line and the ESLint plugin take their rules from here. */
export const ruleTable = {
  'unknown-role': { needs: 'value', finds: 'An unknown role' },
  'unknown-state': { needs: 'value', finds: 'An unknown state' },
  'unknown-field-type': { needs: 'value', finds: 'An unknown field type' },
  'unknown-risk': { needs: 'value', finds: 'An unknown risk' },
  'unknown-action-type': { needs: 'value', finds: 'An unknown action type' },
  'malformed-json': { needs: 'value', finds: 'A list that is not a JSON array' },
  'malformed-rate-limit': { needs: 'value', finds: 'A rate limit that cannot be read' },
  'malformed-boolean': { needs: 'value', finds: 'A flag that is neither true nor false' },
  'malformed-number': { needs: 'value', finds: 'A count that is not a whole number' },
  'malformed-result': { needs: 'value', finds: 'A result that is neither success nor an error' },
  'action-without-name': { needs: 'attributes', finds: 'An action with no name' },
  'action-without-id': { needs: 'attributes', finds: 'An action with no id' },
  'field-without-type': { needs: 'attributes', finds: 'A field with no type' },
  'duplicate-id': { needs: 'element', finds: 'Two visible elements with one id' },
  'entity-id-without-entity': { needs: 'page', finds: 'A record id with no record type' },
  'state-contradicts-disabled': { needs: 'element', finds: 'A state that disagrees with disabled' },
  'action-not-focusable': { needs: 'element', finds: 'An action that a keyboard cannot reach' },
  'unknown-custom-value': { needs: 'value', finds: 'A custom attribute with an unregistered value' },
  'misspelled-attribute': { needs: 'value', warning: true, finds: 'A misspelled attribute' },
  'control-without-contract': { needs: 'attributes', warning: true, finds: 'A control with no contract' },

  'AXAG-001': { needs: 'attributes', finds: 'An operation with no entity.verb intent' },
  'AXAG-002': { needs: 'attributes', finds: 'An operation with no entity' },
  'AXAG-003': { needs: 'attributes', finds: 'An operation with no action type' },
  'AXAG-004': { needs: 'value', finds: 'An unknown action type' },
  'AXAG-005': { needs: 'value', finds: 'An unknown risk level' },
  'AXAG-006': { needs: 'attributes', warning: true, finds: 'A change with no risk level' },
  'AXAG-007': { needs: 'attributes', finds: 'A high or critical risk with no confirmation' },
  'AXAG-008': { needs: 'page', finds: 'A parameter that matches no input' },
  'AXAG-009': { needs: 'value', finds: "A scope or roles wider than the parent's" },
  'axag-malformed-json': { needs: 'value', finds: 'A list that is not a JSON array' },
  'axag-malformed-value': { needs: 'value', finds: 'A flag or a rate that cannot be read' },
  'axag-parameter-twice': { needs: 'value', finds: 'A parameter that is both required and optional' },
  'axag-approval-without-roles': { needs: 'attributes', finds: 'Approval that nobody is named to give' },
  'axag-critical-without-approval': { needs: 'attributes', finds: 'A critical risk with no approval' },
  'axag-below-level': { needs: 'attributes', finds: 'A missing attribute that the level asks for' },
  'axag-unknown-scope': { needs: 'value', warning: true, finds: 'An unknown scope or tenant boundary' },
  'axag-contradiction': { needs: 'value', warning: true, finds: 'Two attributes that cannot both be true' },
} satisfies Record<string, RuleEntry>;

export type RuleCode = keyof typeof ruleTable;
