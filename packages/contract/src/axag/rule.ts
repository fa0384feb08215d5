import type { Problem } from '../validate/rule.js';

/** AXAG's conformance levels, each of which asks for more attributes than the one before. */
export const axagLevels = ['basic', 'intermediate', 'full'] as const;

export type AxagLevel = (typeof axagLevels)[number];

/** The scopes that AXAG knows, from the narrowest to the widest. */
export const axagScopes = ['user', 'tenant', 'global'] as const;

/** Makes a check for one validation run, which is then shown every element that has an AXAG attribute. */
export type AxagRule = (run: {
  level: AxagLevel;
  elements: Element[];
}) => (element: Element) => Iterable<Problem>;
