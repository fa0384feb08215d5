export { readContract } from './read/readContract.js';
export type { Finding, ValidationOptions, ValidationResult } from './validate/rule.js';
export { validateAIContract } from './validate/validateAIContract.js';
export { attributes } from './vocabulary/attributes.js';
export type { CustomAttribute } from './vocabulary/custom.js';
export type {
  ActionType,
  Contract,
  ContractAttributes,
  FieldOption,
  FieldType,
  FieldValue,
  RevealedAction,
  Risk,
  Role,
  State,
} from './vocabulary/types.js';
