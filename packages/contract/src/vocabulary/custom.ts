import { PREFIX } from './attributes.js';

/** A `data-ai-*` attribute of your own. */
export interface CustomAttribute {
  /** With or without the prefix: `data-ai-approval-state` or `approval-state`. */
  name: string;
  /** The values that it may take. */
  values?: readonly string[];
  /** What it means, for agents and for generated references. */
  description?: string;
}

/** Gives a custom attribute its long form, with the full lower-case name. */
export function toCustomAttribute(entry: string | CustomAttribute): CustomAttribute {
  const definition = typeof entry === 'string' ? { name: entry } : entry;
  return { ...definition, name: PREFIX + definition.name.trim().toLowerCase().replace(PREFIX, '') };
}
