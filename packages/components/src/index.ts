export { ActionError, type ActionContext } from '@cortexui/primitives';

export { ActionButton, type ActionButtonProps } from './actions/ActionButton.js';
export { Entity, type EntityProps } from './structure/Entity.js';
export { Screen, type ScreenProps } from './structure/Screen.js';
export { Section, type SectionProps } from './structure/Section.js';
export * from './forms/index.js';
export * from './overlays/index.js';
export * from './provider/index.js';
export * from './agents/index.js';
export * from './data/index.js';
export * from './navigation/index.js';
export * from './display/index.js';
