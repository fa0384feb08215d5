'use client';
import type { ContractProps } from '@cortexui/primitives';
import { useScopedElement, type NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { NavItem, type LinkComponent } from '../navigation/NavItem.js';
import { useContainer } from '../scope/useContainer.js';
import { useControllable } from '../state/useControllable.js';
import { useScopedId } from '../scope/useScopedId.js';
import { dataMessages } from './dataMessages.js';
import { clampPage, countPages, listPages } from './pages.js';

interface PaginationOwnProps extends ContractProps {
  /** Prefixes the ids: `<id>-next-page`, `<id>-previous-page`, `<id>-page-3`. The element's own is `<id>-pages`. */
  id: string;
  /** The current page, counted from 1. */
  page?: number | undefined;
  /**
   * The page that is current at first.
   * @default 1
   */
  defaultPage?: number | undefined;
  /** Called when another page is chosen. Return a promise, and the control is loading until it settles. */
  onPageChange?: ((page: number) => unknown) | undefined;
  /** Makes the pages links: an address with `{page}` in it, or a function from a page to its address. */
  href?: string | ((page: number) => string) | undefined;
  /** A router's link component, in place of `a`. */
  linkAs?: LinkComponent | undefined;
}

type PaginationSize =
  | {
      /** How many results there are on all pages together. */
      totalRows: number;
      /** How many results a page holds. */
      pageSize: number;
      totalPages?: undefined;
    }
  | {
      /** How many pages there are, where the number of results is not known. */
      totalPages: number;
      totalRows?: undefined;
      pageSize?: undefined;
    };

/** The props of `Pagination`. It needs `totalRows` and `pageSize`, or else `totalPages`. */
export type PaginationProps = Omit<NativeProps<'nav', PaginationOwnProps>, 'children'> & PaginationSize;

/** Moves through pages of results, by buttons or by links. */
export function Pagination({
  id,
  page: controlled,
  defaultPage = 1,
  onPageChange,
  totalRows,
  pageSize,
  totalPages: givenPages,
  href,
  linkAs,
  ...props
}: PaginationProps): ReactElement {
  const words = useMessages(dataMessages);
  const totalPages =
    givenPages === undefined
      ? countPages(`Pagination "${id}"`, totalRows, pageSize)
      : Math.max(Math.ceil(givenPages) || 1, 1);
  const [wanted, setPage] = useControllable(controlled, defaultPage, onPageChange);
  const page = clampPage(wanted, totalPages);

  const attributes = useContainer('cx-pagination', { ...props, id: `${id}-pages` });
  const statusId = useScopedId(`${id}-range`);

  const leadTo = (target: number) => ({
    as: linkAs,
    href:
      typeof href === 'function'
        ? href(clampPage(target, totalPages))
        : href?.replaceAll('{page}', String(target)),
    disabled: target < 1 || target > totalPages || attributes['data-ai-state'] === 'disabled',
    onAction: () => (target === page ? undefined : setPage(target)),
  });
  const arrow = (way: 'previous' | 'next', target: number, label: string) => (
    <NavItem
      {...leadTo(target)}
      data-ai-role="action"
      action={`${id}-${way}-page`}
      rel={href && target === clampPage(target, totalPages) ? way.slice(0, 4) : undefined}
      aria-label={label}
      className={`cx-page cx-page-${way}`}
    />
  );

  attributes['aria-label'] ??= attributes['data-ai-label'] ?? words.paginationLabel(undefined);
  attributes['data-page'] = page;
  attributes['data-total-pages'] = totalPages;
  attributes['data-total-results'] = totalRows;
  attributes['data-per-page'] = pageSize;
  attributes.children = (
    <>
      <span
        role="status"
        data-ai-role="status"
        data-ai-id={statusId}
        dir="auto"
        className="cx-pagination-range"
      >
        {givenPages === undefined
          ? words.paginationRange((page - 1) * pageSize + 1, Math.min(page * pageSize, totalRows), totalRows)
          : words.paginationPosition(page, totalPages)}
      </span>
      <div className="cx-pages">
        {arrow('previous', page - 1, words.paginationPrevious)}
        {listPages(page, totalPages).map((number, slot) =>
          number === null ? (
            <span key={`gap-${slot}`} className="cx-page-gap" aria-hidden>
              …
            </span>
          ) : (
            <NavItem
              key={number}
              {...leadTo(number)}
              name={`${id}-page-${number}`}
              current={number === page && 'page'}
              aria-label={words.paginationPage(number)}
              className="cx-page"
            >
              {number}
            </NavItem>
          ),
        )}
        {arrow('next', page + 1, words.paginationNext)}
      </div>
    </>
  );
  return useScopedElement('nav', attributes);
}
