import type { CustomAttribute } from '@cortexui/contract';
import { toCustomAttribute } from '@cortexui/contract/internal';
import { defined } from './defined.js';
import type { RuntimeEvent, RuntimeOptions } from './types.js';

export interface Settings extends RuntimeOptions {
  customAttributes: CustomAttribute[];
  customRoles: string[];
}

/** All that reading a page needs. */
export interface Source {
  window: Window & typeof globalThis;
  settings: Settings;
  /** Whether an input is a password, or was one before it was revealed. */
  wasPassword: (input: Element) => boolean;
  /** Recent sensitive values, which a page may still echo after their field has gone. */
  secrets: Set<string>;
}

/** All that one installed runtime remembers. It keeps no registry of elements: the DOM is the truth. */
export interface Session extends Source {
  /** Aborts on uninstall. */
  signal: AbortSignal;
  events: RuntimeEvent[];
  listeners: Set<(event: RuntimeEvent) => void>;
  /** When each rate-limited action ran. */
  runs: Map<string, number[]>;
  /** Set while an agent's step is under way. */
  step?: AgentStep | undefined;
}

export interface AgentStep {
  /** The elements that the guard has let this step operate. */
  cleared: Element[];
  /** Set for the moment after a person's own click or key. */
  isPersonActing?: boolean;
  /** Whether a person said yes to it. */
  isConfirmed?: boolean;
  /** A guarded action that the page tried to start on the agent's behalf, and that was stopped. */
  stopped?: string;
  /** While `submit` fills a form: the form and its button, which the page may not submit or click yet. */
  holding?: Element[] | undefined;
  /** Whether the page tried to set them off. */
  hasHeld?: boolean;
  /** Called for each click and submit that the step causes. It may stop the event. */
  intercept: (event: Event, target: Element) => void;
}

/** Allows the step to operate some elements. The events that follow count as the agent's, not a person's. */
export function clear(step: AgentStep, elements: Element[]): void {
  step.cleared.push(...elements);
  step.isPersonActing = false;
}

/** Merges options in order. Lists join, later hooks win, and `undefined` overrides nothing. */
export function mergeOptions(layers: Iterable<RuntimeOptions>): Settings {
  const settings: Settings = { customAttributes: [], customRoles: [] };
  const custom = new Map<string, CustomAttribute>();
  for (const { customAttributes = [], customRoles = [], ...hooks } of layers) {
    for (const entry of customAttributes.map(toCustomAttribute)) {
      custom.set(entry.name, { ...custom.get(entry.name), ...entry });
    }
    Object.assign(settings, defined(hooks), {
      customAttributes: [...custom.values()],
      customRoles: [...new Set([...settings.customRoles, ...customRoles])],
    });
  }
  return settings;
}
