import { Children, Fragment, isValidElement, use, type ReactElement, type ReactNode } from 'react';
import { LooseRowContext, TableBody, TableHead, TableRow } from './parts.js';

type Parent = ReactElement<{ children?: ReactNode }>;

/** An element from a Server Component names its type through a promise, which may or may not have loaded. */
function typeOf({ type }: ReactElement): unknown {
  const payload = (type as { _payload?: PromiseLike<unknown> })._payload;
  // oxlint-disable-next-line react/rules-of-hooks -- `use` may be called anywhere in a render, and this runs in one.
  return typeof payload?.then === 'function' ? use(payload) : type;
}

function isRow(child: ReactNode): boolean {
  if (!isValidElement(child)) return false;
  const type = typeOf(child);
  if (type === Fragment) return Children.toArray((child as Parent).props.children).every(isRow);
  if (type === 'tr' || type === TableRow) return true;
  if (typeof type === 'string' || type === TableHead || type === TableBody) return false;
  // Someone's own component is a row if it is one of a list, which `Children.toArray` marks with `$`.
  return Boolean(child.key?.includes('$'));
}

function passThrough(child: ReactNode): ReactNode {
  if (!isValidElement(child) || typeof child.type === 'string') return child;
  if (child.type === Fragment)
    return <Fragment key={child.key}>{wrapRows((child as Parent).props.children)}</Fragment>;
  // It may render a section or a row. A `TableRow` in it that finds no section brings its own.
  // A component that is given children is most likely a section, as a design system's `TableHeader` is.
  const type = typeOf(child);
  const isComponent = typeof type === 'function' || Object.hasOwn(Object(type) as object, 'render');
  const isSection = isComponent && (child as Parent).props.children !== undefined;
  return (
    <LooseRowContext key={child.key} value={isSection ? 'sectioned' : 'loose'}>
      {child}
    </LooseRowContext>
  );
}

/** Puts each run of rows in a `tbody`, and leaves sections and captions as they are. */
export function wrapRows(children: ReactNode): ReactNode[] {
  const groups: (ReactNode[] | { other: ReactNode })[] = [];
  for (const child of Children.toArray(children)) {
    const last = groups.at(-1);
    if (!isRow(child)) groups.push({ other: child });
    else if (Array.isArray(last)) last.push(child);
    else groups.push([child]);
  }
  let bodies = 0;
  return groups.map((group) =>
    Array.isArray(group) ? <TableBody key={`rows-${bodies++}`}>{group}</TableBody> : passThrough(group.other),
  );
}
