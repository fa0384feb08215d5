/** Throws a clear error for a `null` or a whole render result in place of an element. */
export function assertRoot(caller: string, root: unknown): void {
  if (typeof (root as ParentNode | null)?.querySelectorAll === 'function') return;
  throw new TypeError(
    `${caller} needs an element, but got ${root === null ? 'null' : typeof root}. Pass an element that a query found, or the container that you rendered into.`,
  );
}
