export {
  validateAIContract,
  type Finding,
  type ValidationOptions,
  type ValidationResult,
} from '@cortexui/contract';
export { createAgent } from './createAgent.js';
export { getAiContract, type AiContract } from './getAiContract.js';
export { getContractSnapshot } from './getContractSnapshot.js';
export { aiContractMatchers, type AiContractMatchers } from './matchers/aiContractMatchers.js';
export {
  findAllByAction,
  findByAction,
  getAllByAction,
  getByAction,
  queryAllByAction,
  queryByAction,
  type ByActionOptions,
} from './queries/byAction.js';
export {
  findAllByAiId,
  findByAiId,
  getAllByAiId,
  getByAiId,
  queryAllByAiId,
  queryByAiId,
} from './queries/byAiId.js';
export {
  findAllByEntity,
  findByEntity,
  getAllByEntity,
  getByEntity,
  queryAllByEntity,
  queryByEntity,
} from './queries/byEntity.js';
