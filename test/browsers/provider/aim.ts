// Taken now, because a test may replace the timers.
const setTimeout = window.setTimeout.bind(window);
const sleep = (time: number) => new Promise((resolve) => setTimeout(resolve, time));

/**
 * The middle of an element, in the coordinates of the window around the tests' frame. As Playwright does, this waits
 * until the element has stopped moving and nothing covers it, unless `force` is set.
 */
export async function aimAt(element: Element, force = false): Promise<{ x: number; y: number }> {
  for (let attempt = 0; attempt < 300; attempt++) {
    if (!isReachable(element))
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const before = middleOf(element);
    await sleep(35);
    const { x, y } = middleOf(element);
    if (force || (x === before.x && y === before.y && isReachable(element))) {
      const frame = window.frameElement?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth);
      const scale = frame.width / innerWidth;
      return { x: Math.round(frame.x + x * scale), y: Math.round(frame.y + y * scale) };
    }
  }
  throw new Error(
    `The mouse cannot reach this element, which is hidden, covered or moving: ${element.outerHTML}`,
  );
}

function middleOf(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

function isReachable(element: Element): boolean {
  const { x, y } = middleOf(element);
  const root = element.getRootNode();
  return element.contains((root instanceof ShadowRoot ? root : document).elementFromPoint(x, y));
}
