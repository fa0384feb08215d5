import type { Messages } from '../messages/wordsOfKey.js';
import type { Node } from './syntax.js';

/** What the variables of a function, or of a file, were declared as. */
export interface Scope {
  /** A parameter has no definition, and hides any variable of its name further out. */
  definitions: Map<string, Node | undefined>;
  /** Its calls of `useEffect`. */
  effects: Node[];
  messages: Messages | undefined;
  outer?: Scope;
}

export const scopeIn = (outer: Scope, parameters: string[] = []): Scope => ({
  definitions: new Map(parameters.map((name) => [name, undefined])),
  effects: [],
  messages: outer.messages,
  outer,
});

/** The scope that declares a variable. */
export const ownerOf = (scope: Scope | undefined, name: string): Scope | undefined =>
  !scope || scope.definitions.has(name) ? scope : ownerOf(scope.outer, name);

export const define = (scope: Scope, name: string): Node | undefined =>
  ownerOf(scope, name)?.definitions.get(name);
