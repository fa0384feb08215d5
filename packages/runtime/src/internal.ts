// Shared between CortexUI's own packages. Not public API: it may change in any release.
export { controlsOf } from './session/controls.js';
export * from './tools/remote/index.js';
export { trackPasswords } from './guard/secrets.js';
export { describeAction } from './read/actions.js';
export { defined } from './read/defined.js';
export { attribute, enter, isAction, isNavItem, stateOf, type Entry } from './read/entry.js';
export type { FieldNode } from './read/fields/collect.js';
export { describeField } from './read/fields/describeField.js';
export { collectForms, describeForm, formSubmittedBy, type FormNode } from './read/forms.js';
export { containerId } from './read/ids.js';
export { readPage, type Page } from './read/page.js';
export { screenEntry } from './read/screen.js';
export { textOf } from './read/text.js';
export { mergeOptions } from './session/session.js';
export { collectTables } from './snapshot/tables.js';
export { fieldSchema } from './tools/fieldSchema.js';
