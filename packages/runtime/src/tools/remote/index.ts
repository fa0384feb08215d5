export { refuse } from '../../core/refusals.js';
export { clip } from '../../core/bounds.js';
export { claimName } from '../claimName.js';
export { createRemote, type Remote } from './createRemote.js';
export { createTurns } from './createTurns.js';
export { LATE, within } from './deadline.js';
export { withNote } from './describeLoad.js';
export { listGeneralTools, type ListedTool } from './listGeneralTools.js';
export { PageFault } from './page.js';
