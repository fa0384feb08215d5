export { createRemote, type Remote } from './createRemote.js';
export { createTurns } from './createTurns.js';
export { LATE, within } from './deadline.js';
export { withNote } from './describeLoad.js';
export { PageFault } from './page.js';
