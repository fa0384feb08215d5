/** Sent by the preview, with a `ContractReport`, whenever the story's contract changes. */
export const REPORT = 'cortexui/contract/report';
/** Sent by the panel as it opens, to get the current report. */
export const REQUEST = 'cortexui/contract/request';
/** Sent by the panel with the index of a node to outline in the story, or with -1. */
export const POINT = 'cortexui/contract/point';

/** An element that has a contract or a finding. */
export interface ContractNode {
  depth: number;
  tag: string;
  /** Names without the `data-ai-` prefix, and their text. */
  attributes: [name: string, text: string][];
  findings: { level: 'error' | 'warning'; code: string; message: string; fix: string }[];
}

/** The story's contract, in document order. */
export type ContractReport = ContractNode[];
