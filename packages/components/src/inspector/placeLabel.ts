const LABEL_HEIGHT = 14;
export const LABEL_FONT = `10px / ${LABEL_HEIGHT}px system-ui, sans-serif`;
const PADDING = 6;
const WIDEST = 240;

export interface Label {
  left: number;
  top: number;
  width: number;
}

let ruler: OffscreenCanvasRenderingContext2D | null;

function widthOf(text: string) {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (ruler) ruler.font = LABEL_FONT;
  return Math.min(Math.ceil(ruler?.measureText(text).width ?? WIDEST) + PADDING, WIDEST);
}

const overlaps = (a: Label, b: Label) =>
  Math.abs(a.top - b.top) < LABEL_HEIGHT && a.left < b.left + b.width && b.left < a.left + a.width;

/** A place in the window, on an edge of the element, that is clear of the labels `placed` if there is one. */
export function placeLabel(text: string, box: DOMRect, prefersRight: boolean, placed: Label[]): Label {
  const width = widthOf(text);
  const { clientWidth, clientHeight } = document.documentElement;
  const at = (left: number, top: number) => ({
    left: Math.max(0, Math.min(left, clientWidth - width)),
    top: Math.max(0, Math.min(top, clientHeight - LABEL_HEIGHT)),
    width,
  });
  const start = prefersRight ? box.right - width : box.left;

  for (const edge of [box.top - LABEL_HEIGHT, box.bottom, box.top]) {
    const { top } = at(start, edge);
    const near = placed.filter((other) => Math.abs(other.top - top) < LABEL_HEIGHT);
    const free = [start, ...near.flatMap((other) => [other.left + other.width + 1, other.left - width - 1])]
      .toSorted((a, b) => Math.abs(a - start) - Math.abs(b - start))
      .map((left) => at(left, top))
      .find(
        (label) =>
          label.left < box.right &&
          label.left + width > box.left &&
          !near.some((other) => overlaps(label, other)),
      );
    if (free) return free;
  }
  return at(start, box.top - LABEL_HEIGHT);
}
