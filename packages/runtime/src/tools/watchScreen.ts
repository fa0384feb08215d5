import { descendants } from '@cortexui/contract/internal';

/** Whatever can add, change or block a tool. */
const RELEVANT =
  '[data-ai-action],[data-ai-role],[axag-intent],button,[role],input,select,option,textarea,dialog,[aria-modal],style,link';

/** Attributes that change often and never change a tool. */
const IRRELEVANT = /^(value|data-ai-(value|result|agent-active))$/;

const QUIET_MS = 50;

const isElement = (node: Node): node is Element => node.nodeType === 1;

function isRelevant({ type, target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  if (type === 'attributes') {
    const element = target as Element;
    return (
      !IRRELEVANT.test(attributeName ?? '') &&
      Boolean(element.matches(RELEVANT) || element.shadowRoot || element.querySelector(RELEVANT))
    );
  }
  return [...addedNodes, ...removedNodes]
    .filter(isElement)
    .some((element) =>
      descendants(element, [element]).some((each) => each.shadowRoot || each.matches(RELEVANT)),
    );
}

/** Calls `onChange` soon after the tools may have changed. Any other change costs no more than its own size. */
export function watchScreen(
  window: Window & typeof globalThis,
  signal: AbortSignal,
  onChange: () => void,
): (delay?: number) => void {
  const { document } = window;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new window.MutationObserver(
    (records) => timer === undefined && records.some(isRelevant) && schedule(),
  );

  function look() {
    timer = undefined;
    const shadowRoots = descendants(document).flatMap(({ shadowRoot }) => shadowRoot ?? []);
    for (const root of [document, ...shadowRoots])
      observer.observe(root, { subtree: true, childList: true, attributes: true });
    onChange();
  }
  function schedule(delay = QUIET_MS) {
    clearTimeout(timer);
    if (!signal.aborted) timer = setTimeout(look, delay);
  }

  // Media queries and popovers show and hide things with no mutation.
  const onEvent = () => schedule();
  for (const type of ['resize', 'toggle']) {
    window.addEventListener(type, onEvent, true);
    signal.addEventListener('abort', () => window.removeEventListener(type, onEvent, true));
  }
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    observer.disconnect();
  });
  look();
  return schedule;
}
