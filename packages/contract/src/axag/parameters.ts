/** The names in an AXAG parameter list, which holds names or objects with one. A malformed list has none. */
export function axagParameters(element: Element, kind: 'required' | 'optional'): string[] {
  const text = element.getAttribute(`axag-${kind}-parameters`) ?? element.getAttribute(`axag-${kind}-params`);
  try {
    const items = JSON.parse(text ?? '[]') as (string | { name: string })[];
    return items.map((item) => (typeof item === 'string' ? item : item.name).trim());
  } catch {
    return [];
  }
}
