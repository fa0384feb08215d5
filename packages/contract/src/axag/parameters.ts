/** An item of an AXAG parameter list. AXAG allows a bare name, or an object that says more. */
export type ListedParameter = { name: string } & Record<string, unknown>;

/** The items of an AXAG parameter list. A malformed list has none. */
export function listedParameters(element: Element, kind: 'required' | 'optional'): ListedParameter[] {
  const text = element.getAttribute(`axag-${kind}-parameters`) ?? element.getAttribute(`axag-${kind}-params`);
  try {
    const items = JSON.parse(text ?? '[]') as (string | ListedParameter)[];
    return items.map((item) =>
      typeof item === 'string' ? { name: item.trim() } : { ...item, name: item.name.trim() },
    );
  } catch {
    return [];
  }
}

export const axagParameters = (element: Element, kind: 'required' | 'optional'): string[] =>
  listedParameters(element, kind).map(({ name }) => name);
