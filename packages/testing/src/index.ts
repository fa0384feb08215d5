export { validateAIContract } from '@cortexui/contract';
