'use client';
import { attributeName, parseAttribute, withRecordIds } from '@cortexui/contract/internal';
import { useLayoutEffect, type RefObject } from 'react';

/** Returns the text of one of an action's attributes. */
export type ReadAttribute = (name: string) => string | null | undefined;

/** What an agent needs to choose an action and to guard it, before it is on the page. */
const KEYS = [
  'label',
  'description',
  'id',
  'entity',
  'entityId',
  'disabledReason',
  'actionType',
  'risk',
  'confirmationRequired',
  'approvalRequired',
  'approvalRoles',
  'requiredRoles',
  'idempotent',
  'sideEffects',
  'preconditions',
  'postconditions',
  'scope',
  'rateLimit',
] as const;

/** Attributes that an action inherits from its opener, so they are not repeated. */
const INHERITED: readonly string[] = ['entity', 'entityId', 'requiredRoles', 'scope'];

const isOn = (flag: string | null | undefined) => (flag ?? 'false') !== 'false';

/** One item of `data-ai-reveals`: the action's name, or an object if there is more to say. Nothing if it is hidden. */
export function describeAction(
  read: ReadAttribute,
  opener: ReadAttribute,
  recordIds: readonly string[],
): unknown[] {
  const action = read('data-ai-action');
  if (!action || isOn(read('data-ai-hidden'))) return [];
  const item: Record<string, unknown> = {};
  const isDisabled = read('data-ai-state') === 'disabled';
  if (isDisabled) item.state = 'disabled';

  for (const key of KEYS) {
    const text = read(attributeName(key));
    if (!text || (INHERITED.includes(key) && text === opener(attributeName(key)))) continue;
    if (key === 'id' && text === withRecordIds(action, recordIds)) continue;
    if (key === 'label' && text.toLowerCase() === action) continue;
    if (key === 'disabledReason' && !isDisabled) continue;
    if ((key === 'label' || key === 'description') && isOn(read('data-ai-sensitive'))) continue;
    item[key] = parseAttribute(key, text) ?? text;
  }
  return [Object.keys(item).length > 0 ? { action, ...item } : action];
}

/** The text of `data-ai-reveals`. */
export const toReveals = (items: unknown[]): string | undefined =>
  items.length > 0 ? JSON.stringify(items) : undefined;

/** Actions in these are not listed: they stay hidden, or need values or a row as well as a name. */
const APART =
  'form,table,dialog,[hidden],[data-ai-hidden]:not([data-ai-hidden=false]),details:not([open])>:not(summary)';

function readActions(content: Element, opener: Element, recordIds: readonly string[]) {
  return [...content.querySelectorAll('[data-ai-action]')].flatMap((element) => {
    const apart = element.closest(APART);
    if (apart && apart !== content && content.contains(apart)) return [];
    const read: ReadAttribute = (name) =>
      element.getAttribute(name) ?? (name === 'data-ai-label' ? nameOf(element) : undefined);
    return describeAction(read, (name) => opener.getAttribute(name), recordIds);
  });
}

const UNSAID =
  '[hidden],[aria-hidden=true],[data-ai-hidden=true],[data-ai-sensitive]:not([data-ai-sensitive=false])';

/** An element's text, without hidden or secret parts. */
function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  return node.matches(UNSAID) ? '' : [...node.childNodes].map(textOf).join('');
}

function nameOf(element: Element) {
  if (element.closest('[data-ai-sensitive]:not([data-ai-sensitive=false])')) return undefined;
  return element.getAttribute('aria-label') ?? textOf(element).trim();
}

/**
 * Keeps an opener's `data-ai-reveals` in sync with the actions in `content`, which may be detached.
 * Content that is `null` reveals nothing, and `undefined` leaves the attribute to React. It is set on the DOM,
 * because the content changes without the opener rendering.
 */
export function useRevealedActions(
  opener: RefObject<Element | null>,
  getContent: (() => Element | null | undefined) | undefined,
  recordIds: readonly string[],
): void {
  useLayoutEffect(() => {
    const content = getContent?.();
    if (content === null) opener.current?.removeAttribute('data-ai-reveals');
    if (!content) return undefined;
    const update = () => {
      const element = opener.current;
      const text = element && toReveals(readActions(content, element, recordIds));
      if (!text) element?.removeAttribute('data-ai-reveals');
      else if (element.getAttribute('data-ai-reveals') !== text)
        element.setAttribute('data-ai-reveals', text);
    };
    update();
    const observer = new MutationObserver(update);
    observer.observe(content, { subtree: true, childList: true, attributes: true, characterData: true });
    return () => observer.disconnect();
  });
}
