import { AGENT_ACTIVE } from '@cortexui/contract/internal';
import type { Source } from '../core/session.js';
import { readForAgents } from '../read/discover/discover.js';
import type { Page } from '../read/page.js';

/** Attributes that a `Page` does not store, so changing them needs no new read. */
const UNKEPT = new RegExp(
  `^(value|class|style|aria-value\\w+|data-(?!ai-).*|data-ai-value|${AGENT_ACTIVE})$`,
);

/** Keeps one read of the page for the length of a step, and reads again only if the page has changed. */
export function trackPage(source: Source): { current: () => Page; stop: () => void } {
  let page: Page | undefined;
  let modals: Element[] = [];

  /** What each changed attribute held when the page was read. React empties and restores an input's name at each key. */
  const held = new Map<Element, Map<string, string | null>>();

  function note(records: MutationRecord[]) {
    for (const { attributeName, oldValue, target, addedNodes, removedNodes } of records) {
      if (!page) return;
      if (!attributeName) {
        if ([...addedNodes, ...removedNodes].some(({ nodeType }) => nodeType === 1)) page = undefined;
        continue;
      }
      // A class or a style may show or hide a modal.
      if (
        UNKEPT.test(attributeName) &&
        !modals.some((modal) => target.contains(modal) || modal === target.parentNode)
      )
        continue;
      const values = held.get(target as Element) ?? new Map<string, string | null>();
      if (!values.has(attributeName)) held.set(target as Element, values.set(attributeName, oldValue));
    }
  }
  const hasChanged = () =>
    [...held].some(([element, values]) =>
      [...values].some(([name, value]) => element.getAttribute(name) !== value),
    );
  const observer = new source.window.MutationObserver(note);

  return {
    current() {
      note(observer.takeRecords());
      if (hasChanged()) page = undefined;
      held.clear();
      if (page?.settings === source.settings) return page;
      page = readForAgents(source);
      modals = page.entries.flatMap((entry) => (entry.modal === entry ? entry.element : []));
      for (const root of page.roots)
        observer.observe(root, { subtree: true, childList: true, attributeOldValue: true });
      return page;
    },
    stop: () => observer.disconnect(),
  };
}
