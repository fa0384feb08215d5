import { AGENT_ACTIVE } from '@cortexui/contract/internal';
import type { Source } from '../core/session.js';
import { readForAgents } from '../read/discover/discover.js';
import type { Page } from '../read/page.js';

/** Attributes that no read keeps: whoever needs them asks the element. */
const UNKEPT = new RegExp(
  `^(value|class|style|aria-value\\w+|data-(?!ai-).*|data-ai-value|${AGENT_ACTIVE})$`,
);

/** Keeps one read of the page for the length of a step, and reads again only if the page has changed. */
export function trackPage(source: Source): { current: () => Page; stop: () => void } {
  let page: Page | undefined;
  let modals: Element[] = [];

  function outdates({ attributeName, target, addedNodes, removedNodes }: MutationRecord) {
    if (!attributeName) return [...addedNodes, ...removedNodes].some(({ nodeType }) => nodeType === 1);
    // A class or a style may show or hide a modal.
    return (
      !UNKEPT.test(attributeName) ||
      modals.some((modal) => target.contains(modal) || modal === target.parentNode)
    );
  }
  function note(records: MutationRecord[]) {
    if (page && records.some(outdates)) page = undefined;
  }
  const observer = new source.window.MutationObserver(note);

  return {
    current() {
      note(observer.takeRecords());
      if (page?.settings === source.settings) return page;
      page = readForAgents(source);
      modals = page.entries.flatMap((entry) => (entry.modal === entry ? entry.element : []));
      for (const root of page.roots)
        observer.observe(root, { subtree: true, childList: true, attributes: true });
      return page;
    },
    stop: () => observer.disconnect(),
  };
}
