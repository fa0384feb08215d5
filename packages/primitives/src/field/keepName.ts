/**
 * Names a control whose owner gave it no name. React takes such a name off each time it updates the
 * control, so it is put back after each change, and before a submission reads it. Returns a cleanup function.
 */
export function keepName(control: Element, name: string): () => void {
  const restore = () => {
    if (!control.getAttribute('name')) control.setAttribute('name', name);
  };
  restore();
  const observer = new MutationObserver(restore);
  observer.observe(control, { attributeFilter: ['name'] });
  // The observer is a microtask late for a script that types and submits in one go.
  const root = control.getRootNode();
  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    for (const type of ['input', 'change', 'click', 'submit']) root[method](type, restore, type === 'submit');
  };
  listen('addEventListener');
  return () => {
    observer.disconnect();
    listen('removeEventListener');
    if (control.getAttribute('name') === name) control.removeAttribute('name');
  };
}

/** The controls that hold a wrapper's value: the first, and the others of its type, such as the boxes of a code. */
export function valueControlsOf<Control extends Element & { type: string }>(controls: Control[]): Control[] {
  const [first] = controls;
  return controls.filter(
    (control) =>
      control === first || (control.type === first?.type && !control.matches('[aria-hidden=true]')),
  );
}
