import type { RuntimeOptions } from '@cortexui/runtime';
import { controlsOf, type Page } from '@cortexui/runtime/internal';

export type View = Page['window'];

/** What the page's own runtime was told, if it has one. */
export function optionsOfPage(window: View): RuntimeOptions {
  // The page may have any release of the runtime, or something else under its name.
  try {
    const { customAttributes, customRoles } = controlsOf(window.__CORTEX_UI__).getOptions();
    return { customAttributes, customRoles };
  } catch {
    return {};
  }
}

/**
 * Reads as if every dialog were open and every panel active. Styles then make no difference, so a file, whose
 * stylesheets are never fetched, reads the same as the page in a browser.
 */
export function withAllShown<Result>(page: Page, read: (page: Page) => Result): Result {
  const { prototype } = page.window.Element;
  const original = Object.getOwnPropertyDescriptor(prototype, 'checkVisibility');
  prototype.checkVisibility = () => true;
  for (const entry of page.entries) {
    // A control that is itself hidden from assistive technology is a decoy or a part of a widget.
    entry.inert = entry.element.matches(':is(input,select,textarea)[aria-hidden=true]');
  }
  try {
    return read({ ...page, modal: undefined });
  } finally {
    if (original) Object.defineProperty(prototype, 'checkVisibility', original);
    else Reflect.deleteProperty(prototype, 'checkVisibility');
  }
}
