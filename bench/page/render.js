import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const range = (length) => Array.from({ length }, (_, index) => index);

/** Renders at once, effects included, and returns how to unmount. */
export function render(element) {
  const root = createRoot(document.getElementById('root'));
  flushSync(() => root.render(element));
  return () => root.unmount();
}

/** Milliseconds that `work` takes. It must return a count, so that a contender that does nothing cannot win. */
export function time(work, expected) {
  window.gc();
  const start = performance.now();
  const count = work();
  const elapsed = performance.now() - start;
  if (count !== expected) throw new Error(`Expected a count of ${expected}, but got ${count}.`);
  return elapsed;
}
