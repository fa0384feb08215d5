'use client';
import type { ContractInput } from '@cortexui/contract/internal';
import { createContext, useContext, useState, useSyncExternalStore, type ReactElement } from 'react';
import type { ContractProps, NativeProps } from '../emit/props.js';
import { toAttributes } from '../emit/toAttributes.js';
import { withValue } from '../emit/withValue.js';
import { useScopedElement } from '../scope/useScopedElement.js';

/**
 * Set inside someone's own component, which may or may not render a section around its rows.
 * It holds the server's guess: `loose` if a row would land straight in the `table`.
 */
export const LooseRowContext = /* @__PURE__ */ createContext<'loose' | 'sectioned' | false>(false);

/** The props of `TableHead` and `TableBody`. */
export type TableSectionProps = NativeProps<'tbody', ContractProps>;
/** The props of `TableRow`. */
export type TableRowProps = NativeProps<'tr', ContractProps>;
/** The props of `TableHeaderCell`. Its `scope` is the native one. */
export type TableHeaderCellProps = NativeProps<
  'th',
  Omit<ContractProps, 'scope'> & Pick<ContractInput, 'value'>
>;
/** The props of `TableCell`. */
export type TableCellProps = NativeProps<'td', ContractProps & Pick<ContractInput, 'value'>>;

/** An unstyled `thead`. */
export function TableHead(props: TableSectionProps): ReactElement {
  return <LooseRowContext value={false}>{useScopedElement('thead', toAttributes(props))}</LooseRowContext>;
}

/** An unstyled `tbody`. */
export function TableBody(props: TableSectionProps): ReactElement {
  return <LooseRowContext value={false}>{useScopedElement('tbody', toAttributes(props))}</LooseRowContext>;
}

const never = () => () => {};

/** A row that brings its own `tbody` if it finds no section around it. In a browser it looks first, before paint. */
function PlacedRow({ guess, children }: { guess: 'loose' | 'sectioned'; children: ReactElement }) {
  const isServerHtml = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [isLoose, setLoose] = useState(isServerHtml ? guess === 'loose' : undefined);
  // A `template` is valid in a table and in a section alike.
  if (isLoose === undefined)
    return (
      <template
        ref={(probe) => {
          if (probe) setLoose(probe.parentElement?.localName === 'table');
        }}
      />
    );
  return isLoose ? (
    <TableBody>{children}</TableBody>
  ) : (
    <LooseRowContext value={false}>{children}</LooseRowContext>
  );
}

/** An unstyled `tr`. Its `entityId` passes to the actions and fields in it, and joins their default ids. */
export function TableRow(props: TableRowProps): ReactElement {
  const row = useScopedElement('tr', toAttributes(props), 'record');
  const guess = useContext(LooseRowContext);
  return guess ? <PlacedRow guess={guess}>{row}</PlacedRow> : row;
}

/** An unstyled `th`, for a column unless `scope` says otherwise. */
export function TableHeaderCell({ scope = 'col', ...props }: TableHeaderCellProps): ReactElement {
  return useScopedElement('th', { ...toAttributes(withValue(props)), scope });
}

/** An unstyled `td`. Give it the machine `value` behind formatted text. */
export function TableCell(props: TableCellProps): ReactElement {
  return useScopedElement('td', toAttributes(withValue(props)));
}
