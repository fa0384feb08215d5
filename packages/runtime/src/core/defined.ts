/** The object without its `undefined` entries, so that it is the same after a trip through JSON. */
export function defined<Shape extends object>(object: Shape): Shape {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as Shape;
}

/** Nothing in place of an empty list, so that `defined` leaves it out. */
export const unlessEmpty = <Item>(items: Item[] | undefined): Item[] | undefined =>
  items?.length ? items : undefined;
