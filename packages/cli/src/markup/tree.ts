// The elements of an HTML, JSX or TSX file, in one shape. Offsets count in the file's decoded text.

import type { Messages } from './messages/wordsOfKey.js';

export type Language = 'html' | 'jsx';

/** A function that a handler calls, or is. */
export interface Call {
  /** Such as `api.users.remove`. An assignment to a property counts as a call, named like `location.href=`. */
  name: string;
  /** The literals among its arguments. */
  texts: string[];
  /** Whether it is a function of the same file, whose own calls are listed too. */
  isLocal?: boolean;
  /** The variables and properties among its arguments. */
  paths?: string[];
  /** Whether it is called for its result, and is not awaited. */
  isValue?: boolean;
  /** What it belongs to, if the file shows that: the component's own state, or a form library. */
  holder?: 'state' | 'form' | undefined;
  /** For a setter of state, what the effects that read that state call. */
  reactions?: (() => Call[]) | undefined;
}

/** An expression, whose value the source does not state. */
export interface Code {
  source: string;
  /** The literals that it chooses between, as in `busy ? 'loading' : 'idle'`. */
  choices(): string[];
  /** The words that it may show: its literals, the fixed parts of a template, a translation. */
  texts(): string[];
  /** What it calls when it runs as a handler, following functions of the same file. Outermost first. */
  calls(): Call[];
  /** The variables and properties that it reads, such as `user.id`. */
  paths(): string[];
}

export interface Attribute {
  /** As written, such as `onClick`. */
  name: string;
  start: number;
  end: number;
  /** Its value, if the source states it. Otherwise it has `code`. */
  text?: string | undefined;
  code?: Code | undefined;
}

/** Markup that is rendered once for each item of a list. */
export interface Loop {
  /** The source of the list, such as `order.items`. Empty for a callback that a table calls for each row. */
  list: string;
  /** The variables that hold the item, or its parts. */
  names: string[];
  /** The `key` of the item, if it is a plain variable or property. */
  key?: string | undefined;
  body: Code;
}

export interface Component {
  name: string;
  /** The variables that hold its props. */
  props: string[];
  /** The one among them that holds all the props that it does not name, and so would hold `data-ai-*`. */
  rest: string | undefined;
  /** Whether it spreads that variable, or hands it on. */
  passesProps: boolean;
  body?: Code;
}

export interface SourceElement {
  /** As written: `button`, `Menu.Item`. Empty for a fragment. */
  tag: string;
  isNative: boolean;
  /** The module that a component comes from, and its name there. */
  origin?: { module: string; name: string } | undefined;
  /** The HTML element that it was styled from, as in `const Card = styled.div`. */
  styles?: string | undefined;
  /** By their names in the DOM: `class`, `onclick`. */
  attributes: Map<string, Attribute>;
  spreads: Code[];
  /** What is between its tags, in order. An expression is followed by the elements in it. */
  content: (string | Code | SourceElement)[];
  /** The elements in its content, and in its props. */
  children: SourceElement[];
  parent: SourceElement | undefined;
  /** The prop of its parent that holds it, such as `icon`. */
  slot?: string | undefined;
  start: number;
  nameEnd: number;
  /** Where further attributes go, so that none that is there is overridden. */
  insertAt: number;
  /** Where the attribute starts whose layout they follow. */
  neighbour: number | undefined;
  /** The innermost loop that it is in. */
  loop?: Loop | undefined;
  component?: Component | undefined;
  /** Whether an expression in its parent decides if it is rendered. */
  isConditional?: boolean;
  /** What must hold for it to be rendered: `isOpen`, in `{isOpen && <Dialog />}`. */
  condition?: Code | undefined;
  /** The messages of its app, for a label that is a translation's key. */
  messages?: Messages | undefined;
}

export interface Markup {
  language: Language;
  text: string;
  /** In the order of the source. */
  elements: SourceElement[];
  /** The components that the file defines. */
  components: Component[];
}

/** The value of the first of these attributes that the source states and that is not blank. */
export function textOf(element: SourceElement, ...names: string[]): string | undefined {
  return names.map((name) => element.attributes.get(name)?.text?.trim()).find(Boolean);
}

export const has = (element: SourceElement, ...names: string[]): boolean =>
  names.some((name) => element.attributes.has(name));

/** Whether a variable, or the start of a path such as `user?.id`, is a prop of the element's component. */
export const isProp = ({ component }: SourceElement, path: string): boolean =>
  component?.props.includes(path.replace(/\??\..*/, '')) ?? false;

export function ancestorsOf({ parent }: SourceElement): SourceElement[] {
  const found: SourceElement[] = [];
  for (let above = parent; above; above = above.parent) found.push(above);
  return found;
}

export function* descendantsOf(element: SourceElement): Generator<SourceElement> {
  for (const child of element.children) {
    yield child;
    yield* descendantsOf(child);
  }
}

/** The first element inside that passes a test. */
export function findInside(
  element: SourceElement,
  test: (inner: SourceElement) => unknown,
): SourceElement | undefined {
  for (const inner of descendantsOf(element)) if (test(inner)) return inner;
  return undefined;
}

/** Whether it is one of CortexUI's components, which write their own contract. */
export const isOurs = ({ origin }: SourceElement): boolean => /^@?cortexui(\/|$)/.test(origin?.module ?? '');

/** Import paths that lead into the app, and not to a package. */
const INTO_APP = /^(\.|@\/|[~#]|@?(src|app|components|shared|ui)\b)/;

export const isFromPackage = ({ origin }: SourceElement): boolean =>
  origin !== undefined && !INTO_APP.test(origin.module);
