// Shared between CortexUI's own packages. Not public API: it may change in any release.
export { controlsOf } from './core/controls.js';
export * from './tools/remote/index.js';
export { trackPasswords } from './read/secrets.js';
export { describeAction } from './read/actions.js';
export { defined } from './core/defined.js';
export { attribute, enter, isAction, isNavItem, stateOf, type Entry } from './dom/entry.js';
export type { FieldNode } from './read/fields/collect.js';
export { describeField } from './read/fields/describeField.js';
export { collectForms, describeForm, formSubmittedBy, type FormNode } from './read/forms.js';
export { containerId } from './dom/ids.js';
export { readPage, type Page } from './read/page.js';
export { screenEntry } from './read/screen.js';
export { textOf } from './dom/text.js';
export { mergeOptions } from './core/session.js';
export { collectTables } from './read/snapshot/tables.js';
export { fieldSchema } from './tools/fieldSchema.js';
