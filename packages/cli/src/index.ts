export { applyAnnotations, inferAnnotations } from './annotate/annotations.js';
export type { AnnotationReport, AppliedAnnotations, ApplyOptions, InferOptions } from './annotate/types.js';
export type { Change as ContractChange } from './diff/change.js';
export { diffContracts } from './diff/diffContracts.js';
export { readContractFile } from './format/readContractFile.js';
export type { UiContract } from './format/types.js';
export type { Proposal } from './infer/types.js';
export { scanContract, type ScanOptions } from './scanContract.js';
