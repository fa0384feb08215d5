/** Drops keys that are undefined, false or empty, so that equal contracts give equal files. */
export function compact<Shape extends object>(shape: Shape): Shape {
  const says = ([key, value]: [string, unknown]) =>
    typeof value === 'object' && value
      ? Object.keys(value).length > 0
      : value !== undefined && (value !== false || key === 'idempotent');
  return Object.fromEntries(Object.entries(shape).filter(says)) as Shape;
}
