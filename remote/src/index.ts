export { writeBridge } from './bridge.js';
export { createRemote, type Remote } from './createRemote.js';
export { createTurns } from './createTurns.js';
export { LATE, within } from './deadline.js';
export { withNote } from '@cortexui/runtime/internal';
export { PageFault } from './page.js';
