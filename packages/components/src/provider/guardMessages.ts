import type { Risk } from '@cortexui/contract';

/** The built-in words of the dialog in which a person answers an agent. */
export interface GuardMessages {
  /** The heading. */
  guardTitle: string;
  /** Labels the action. */
  guardAction: string;
  /** Labels the record. */
  guardRecord: string;
  /** Labels the risk. */
  guardRisk: string;
  /** Names a level of risk. */
  guardRiskLevel: (risk: Risk) => string;
  /** Labels the side effects. */
  guardSideEffects: string;
  /** Writes the value of a checkbox or a switch. */
  guardChecked: (checked: boolean) => string;
  /** Stands for a value that is empty. */
  guardEmpty: string;
  /** The button that says yes. */
  guardAllow: string;
  /** The button that says no. */
  guardDecline: string;
}

export const guardMessages: GuardMessages = {
  guardTitle: 'Allow an agent to do this?',
  guardAction: 'Action',
  guardRecord: 'Record',
  guardRisk: 'Risk',
  guardRiskLevel: (risk) => risk.charAt(0).toUpperCase() + risk.slice(1),
  guardSideEffects: 'Side effects',
  guardChecked: (checked) => (checked ? 'Yes' : 'No'),
  guardEmpty: 'Empty',
  guardAllow: 'Allow',
  guardDecline: 'Decline',
};
