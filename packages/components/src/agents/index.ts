export { AgentMeta, type AgentMetaProps } from './AgentMeta.js';
export { AgentNote, type AgentNoteProps } from './AgentNote.js';
export { JsonLd, type JsonLdProps } from './JsonLd.js';
