/** The part of a matcher's `this` that Vitest and Jest share. */
export interface MatcherContext {
  equals: (actual: unknown, expected: unknown) => boolean;
}

export interface MatcherResult {
  pass: boolean;
  message: () => string;
}
