/** Gives a control that is not ours the attributes that it lacks. Returns a cleanup function. */
export function wirePlainControl(
  control: Element,
  attributes: Record<string, string | undefined>,
): () => void {
  const undo = Object.entries(attributes).map(([name, value]) => {
    const own = control.getAttribute(name);
    const isList = name === 'aria-describedby';
    // Libraries write `aria-invalid="false"` when they know of no error.
    const isUnsaid = own === null || (name === 'aria-invalid' && own === 'false');
    if (value === undefined || !(isUnsaid || isList)) return undefined;

    const written = own && isList ? `${value} ${own}` : value;
    control.setAttribute(name, written);
    return () => {
      // Its owner may have set it since.
      if (control.getAttribute(name) !== written) return;
      if (own === null) control.removeAttribute(name);
      else control.setAttribute(name, own);
    };
  });
  return () => undo.forEach((step) => step?.());
}
