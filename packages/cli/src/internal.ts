// Shared between CortexUI's own packages. Not public API: it may change in any release.
export { readVersion } from './cli/version.js';
export { lintProgram, type EditorFinding } from './lint/lintProgram.js';
