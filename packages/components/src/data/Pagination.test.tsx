import { Pagination } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(Pagination, {
  render: (props) => <Pagination id="orders" totalRows={100} pageSize={10} {...props} />,
  element: 'nav',
});

it('carries the MX attributes, and rel on its links', () => {
  render(<Pagination id="orders" totalRows={95} pageSize={10} page={2} href="/orders?page={page}" />);
  expect(Object.fromEntries(Object.entries(screen.getByRole('navigation').dataset))).toEqual({
    page: '2',
    totalPages: '10',
    totalResults: '95',
    perPage: '10',
  });
  expect(document.querySelector('[rel=prev]')).toHaveAttribute('href', '/orders?page=1');
  expect(document.querySelector('[rel=next]')).toHaveAttribute('href', '/orders?page=3');
});

it('links to no page that does not exist', () => {
  render(<Pagination id="orders" totalPages={1} href={(page) => `/orders/${page}`} />);
  expect([...document.querySelectorAll('a[href]')].map((link) => link.getAttribute('href'))).toEqual([
    '/orders/1',
  ]);
});

it.each([
  [1, '12345…40', 1],
  [5, '1…456…40', 5],
  [37, '1…3637383940', 37],
  [99, '1…3637383940', 40],
  [-3, '12345…40', 1],
  [NaN, '12345…40', 1],
])('on page %d offers %s', (page, offered, current) => {
  render(<Pagination id="orders" totalPages={40} page={page} />);
  expect(document.querySelector('.cx-pages').textContent).toBe(offered);
  expect(screen.getByRole('button', { current: 'page' })).toHaveAiContract({
    id: `orders-page-${current}`,
    state: 'selected',
  });
});

it('reports only a change of page, and an agent learns how it ended', async () => {
  const onPageChange = vi.fn(async () => {});
  render(<Pagination id="orders" totalPages={3} onPageChange={onPageChange} />);
  const agent = createAgent();
  await agent.trigger('orders-page-1');
  expect(await agent.trigger('orders-next-page')).toMatchObject({
    status: 'success',
    changes: { statuses: ['Page 2 of 3'] },
  });
  expect(onPageChange.mock.calls).toEqual([[2]]);
});

it('asks once for a slow page, whoever presses again, and keeps the focus meanwhile', async () => {
  let finish;
  const onPageChange = vi.fn(() => new Promise((resolve) => (finish = resolve)));
  render(<Pagination id="orders" totalPages={3} page={1} onPageChange={onPageChange} />);
  const agent = createAgent();
  const next = screen.getByRole('button', { name: 'Next page' });
  next.focus();
  fireEvent.click(next);
  fireEvent.click(next);
  expect(await agent.trigger('orders-next-page')).toMatchObject({ code: 'busy' });
  expect(next).toHaveFocus();
  expect(next).toHaveAttribute('aria-busy', 'true');
  await act(async () => finish());
  expect(onPageChange).toHaveBeenCalledOnce();
});
