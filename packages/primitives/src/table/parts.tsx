'use client';
import type { ContractInput } from '@cortexui/contract/internal';
import { createContext, useContext, type ReactElement } from 'react';
import type { ContractProps, NativeProps } from '../emit/props.js';
import { toAttributes } from '../emit/toAttributes.js';
import { withValue } from '../emit/withValue.js';
import { useScopedElement } from '../scope/useScopedElement.js';

/** True where a row would otherwise land straight in the `table`. */
export const LooseRowContext = /* @__PURE__ */ createContext(false);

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

/** An unstyled `tr`. Its `entityId` passes to the actions and fields in it, and joins their default ids. */
export function TableRow(props: TableRowProps): ReactElement {
  const row = useScopedElement('tr', toAttributes(props), 'record');
  return useContext(LooseRowContext) ? <TableBody>{row}</TableBody> : row;
}

/** An unstyled `th`, for a column unless `scope` says otherwise. */
export function TableHeaderCell({ scope = 'col', ...props }: TableHeaderCellProps): ReactElement {
  return useScopedElement('th', { ...toAttributes(withValue(props)), scope });
}

/** An unstyled `td`. Give it the machine `value` behind formatted text. */
export function TableCell(props: TableCellProps): ReactElement {
  return useScopedElement('td', toAttributes(withValue(props)));
}
