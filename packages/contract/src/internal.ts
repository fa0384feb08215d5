// Shared between CortexUI's own packages. Not public API: it may change in any release.
export { axagNames } from './axag/names.js';
export { axagParameters, listedParameters } from './axag/parameters.js';
export { buttonsOfWrapper, intentAround, isAxagWrapper } from './axag/wrappers.js';
export {
  ACTION_EVENT,
  AGENT_ACTIVE,
  dispatch,
  FIELD_EVENT,
  SELECTION_EVENT,
  type ActionReport,
  type FieldAccess,
  type SelectionAccess,
} from './dom/events.js';
export { descendants, findUp, parentOf } from './dom/tree.js';
export { isRendered, styleOf } from './dom/visibility.js';
export { layoutOf } from './read/layout.js';
export { parseAttribute } from './read/parse.js';
export { readAttributes } from './read/readContract.js';
export { readInherited } from './read/readInherited.js';
export { hasContract, isControl } from './validate/controls.js';
export { nearest } from './validate/nearest.js';
export type { Problem } from './validate/rule.js';
export { ruleTable, type RuleCode, type RuleEntry } from './validate/ruleTable.js';
export { isWarning } from './validate/toResult.js';
export { findProblems } from './validate/validateAIContract.js';
export { attributeKey, attributeName, isAttributeKey, PREFIX } from './vocabulary/attributes.js';
export { toCustomAttribute } from './vocabulary/custom.js';
export { fieldTypeOfInput } from './vocabulary/fieldTypeOfInput.js';
export { holdsSecret, isSecretKind } from './vocabulary/isSecretKind.js';
export { joinContracts, needsPerson } from './vocabulary/guard.js';
export { withoutRecordId, withRecordIds } from './vocabulary/ids.js';
export { inherit, sharesRecord, type Inherited } from './vocabulary/inherit.js';
export type { ContractInput } from './vocabulary/types.js';
export { toAxag, toAxagEntity, toAxagIntent, toAxagParameterType } from './axag/toAxag.js';
export { axagLevels, axagScopes, type AxagLevel } from './axag/rule.js';
export { findAxagProblems, validateAxag } from './axag/validateAxag.js';
