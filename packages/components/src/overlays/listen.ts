/** Adds native listeners, by event name, and returns a cleanup function. */
export function listen(
  target: EventTarget | null,
  listeners: Record<string, (event: Event) => void>,
  capture = false,
): () => void {
  const pairs = Object.entries(listeners);
  for (const [type, listener] of pairs) target?.addEventListener(type, listener, capture);
  return () => pairs.forEach(([type, listener]) => target?.removeEventListener(type, listener, capture));
}
