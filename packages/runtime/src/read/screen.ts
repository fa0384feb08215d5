import { isRendered } from '@cortexui/contract/internal';
import type { ScreenContext, VisibleEntity } from '../core/types.js';
import { specialIn, type Entry } from '../dom/entry.js';
import { containerId } from '../dom/ids.js';
import { isVisible, type Page } from './page.js';

/** Other libraries make the page inert behind their modals. It is still the same screen, and still in sight. */
export function isInSight(page: Page, entry: Entry): boolean {
  return page.modal ? !entry.hidden && isRendered(entry.element) : isVisible(entry);
}

/** The innermost screen, since a layout may wrap the page in one of its own. */
export function screenEntry(page: Page): Entry | undefined {
  let screen: Entry | undefined;
  for (const entry of specialIn(page.entries)) {
    const { role, screen: name } = entry.contract;
    if (
      role !== 'screen' &&
      (!name || screen?.contract.role === 'screen' || name === screen?.contract.screen)
    )
      continue;
    if (isInSight(page, entry) && (!screen || screen.element.contains(entry.element))) screen = entry;
  }
  return screen;
}

export function screenContext(page: Page): ScreenContext {
  const screen = screenEntry(page);
  const sections = new Set<string>();
  for (const entry of page.entries) {
    if (entry.section && !sections.has(entry.section) && isInSight(page, entry)) sections.add(entry.section);
  }
  return {
    screen: screen?.contract.screen ?? screen?.contract.id ?? '',
    entity: screen?.entity ?? null,
    entityId: screen?.entityId ?? null,
    sections: [...sections],
  };
}

export function visibleEntities(page: Page): VisibleEntity[] {
  const records = new Map<string, VisibleEntity>();
  for (const entry of page.entries) {
    const { entity, entityId, section = null } = entry;
    if (!entity || entityId === undefined || entry.contract.entityId === undefined) continue;
    const key = `${entity.length}:${entity}${entityId}`;
    if (!records.has(key) && isInSight(page, entry)) records.set(key, { entity, entityId, section });
  }
  return [...records.values()];
}

/** The id of the open modal. One that is hidden from agents still blocks the page, but has no name. */
export function modalId({ modal }: Page): string | undefined {
  return modal && ((!modal.hidden && containerId(modal)) || 'modal');
}
