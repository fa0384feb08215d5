import type { Call } from '../core/call.js';
import type { Observer } from '../outcome/observe.js';

/** A step under way: the call, and what watches the page meanwhile. */
export type Acting = Call & Observer;
