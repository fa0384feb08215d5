'use client';
import type { ContractInput } from '@cortexui/contract/internal';
import type { ReactElement } from 'react';
import type { ContractProps, NativeProps } from '../emit/props.js';
import { toAttributes } from '../emit/toAttributes.js';
import { useScopedElement } from '../scope/useScopedElement.js';
import { wrapRows } from './wrapRows.js';

/** The props of `TableBase`. */
export type TableBaseProps = NativeProps<
  'table',
  ContractProps &
    Pick<ContractInput, 'totalRows'> & {
      /** Names the table. */
      id?: string | undefined;
    }
>;

/** An unstyled `table` that carries the contract. Rows given straight to it are wrapped in a `tbody`. */
export function TableBase(props: TableBaseProps): ReactElement {
  const attributes = toAttributes(props);
  attributes['data-ai-role'] ??= 'table';
  attributes['data-ai-id'] ??= props.id;
  attributes.children = wrapRows(props.children);
  return useScopedElement('table', attributes);
}
