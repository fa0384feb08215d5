import { parse, type Selector } from 'css-what';

/** The part of a DOM element that selectors ask about. */
export interface Matchable {
  localName: string;
  parentElement: Matchable | null;
  getAttribute(name: string): string | null;
}

const parsed = new Map<string, Selector[][]>();

function matchesPart(element: Matchable, part: Selector): boolean {
  const type: string = part.type;
  if (type === 'universal') return true;
  if (type === 'tag' && 'name' in part) return element.localName === part.name;
  if ('action' in part) {
    const action: string = part.action;
    const value = element.getAttribute(part.name)?.toLowerCase();
    if (action === 'exists') return value !== undefined;
    if (action === 'equals') return value === part.value;
    if (action === 'start') return value?.startsWith(part.value) ?? false;
  }
  if ('data' in part) {
    if (part.name === 'disabled') return matches(element, '[disabled],fieldset[disabled] *');
    if (Array.isArray(part.data) && /^(is|not)$/.test(part.name)) {
      return part.data.some((parts) => matchesParts(element, parts)) === (part.name === 'is');
    }
  }
  throw new Error(`A rule uses a selector that cannot be matched in source code: ${JSON.stringify(part)}`);
}

function matchesParts(element: Matchable, parts: Selector[], end = parts.length): boolean {
  for (let index = end - 1; index >= 0; index--) {
    const part = parts[index] as Selector;
    if (String(part.type) === 'descendant') {
      for (let above = element.parentElement; above; above = above.parentElement) {
        if (matchesParts(above, parts, index)) return true;
      }
      return false;
    }
    if (!matchesPart(element, part)) return false;
  }
  return true;
}

/** `Element.matches`, for the selectors that the rules use. */
export function matches(element: Matchable, selector: string): boolean {
  if (!parsed.has(selector)) parsed.set(selector, parse(selector));
  return parsed.get(selector)?.some((parts) => matchesParts(element, parts)) ?? false;
}
