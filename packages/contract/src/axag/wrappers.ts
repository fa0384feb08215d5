const BUTTONS = 'button:not([type=reset i]),input[type=submit i],[role=button]';

/** True for an element that has an intent and only holds the controls of it, as AXAG lets a `div` do. */
export const isAxagWrapper = (element: Element): boolean =>
  element.hasAttribute('axag-intent') && !/^(button|a|input|form)$/.test(element.localName);

/** The element whose intent this one is a part of. */
export const intentAround = (element: Element): Element | undefined =>
  element.parentElement?.closest('[axag-intent]') ?? undefined;

/** The buttons that run a wrapper's intent: those that have AXAG attributes, or else its one submit button. */
export function buttonsOfWrapper(wrapper: Element): Element[] {
  const own = [...wrapper.querySelectorAll(BUTTONS)].filter(
    (button) =>
      !button.matches('[axag-intent],[axag-skip],[data-ai-action]') && intentAround(button) === wrapper,
  );
  const marked = own.filter((button) => button.getAttributeNames().some((name) => name.startsWith('axag-')));
  const others = own[1] ? own.filter((button) => !button.matches('[type=button i]')) : own;
  return marked[0] ? marked : others[1] ? [] : others;
}
