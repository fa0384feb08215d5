import type { SourceElement } from '../markup/tree.js';
import { matches } from './matches.js';

/** As much of a DOM element as the rules use, so that the same rules run on source code with no DOM. */
export class StandInElement {
  readonly isConnected = false;
  readonly ownerDocument = { defaultView: null };
  readonly children: StandInElement[] = [];
  readonly localName: string;
  readonly parentElement: StandInElement | null;
  readonly source: SourceElement | undefined;
  nextElementSibling: StandInElement | null = null;
  readonly #attributes: Map<string, string>;

  constructor(
    localName: string,
    attributes: Map<string, string>,
    parent: StandInElement | null,
    source?: SourceElement,
  ) {
    this.localName = localName;
    this.#attributes = attributes;
    this.parentElement = parent;
    this.source = source;
    const previous = parent?.children.at(-1);
    if (previous) previous.nextElementSibling = this;
    parent?.children.push(this);
  }

  get firstElementChild(): StandInElement | null {
    return this.children[0] ?? null;
  }

  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  get type(): string {
    return this.getAttribute('type')?.toLowerCase() ?? (this.localName === 'button' ? 'submit' : '');
  }

  get form(): StandInElement | null {
    return this.closest('form');
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.#attributes.has(name);
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  matches(selector: string): boolean {
    return matches(this, selector);
  }

  closest(selector: string): StandInElement | null {
    return this.matches(selector) ? this : (this.parentElement?.closest(selector) ?? null);
  }

  contains(other: StandInElement | null): boolean {
    return other !== null && (other === this || this.contains(other.parentElement));
  }

  querySelectorAll(selector: string): StandInElement[] {
    return this.children.flatMap((child) => [
      ...(child.matches(selector) ? [child] : []),
      ...child.querySelectorAll(selector),
    ]);
  }

  querySelector(selector: string): StandInElement | null {
    return this.querySelectorAll(selector)[0] ?? null;
  }
}
