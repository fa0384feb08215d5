// Shared between CortexUI's own packages. Not public API: it may change in any release.
export { CONTROLS, controlsOf } from './session/controls.js';
