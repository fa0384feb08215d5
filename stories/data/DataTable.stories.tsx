import {
  ActionButton,
  DataTable,
  Price,
  Time,
  type DataTableColumn,
  type DataTableSort,
} from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import { expect } from 'storybook/test';
import { makeInvoices, type Invoice } from './invoices.js';

const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const invoices = makeInvoices(1000);

const columns: DataTableColumn<Invoice>[] = [
  { key: 'id', header: 'Number', sortable: true },
  { key: 'customer', header: 'Customer', sortable: true },
  { key: 'issued', header: 'Issued', sortable: true, render: (row) => <Time value={row.issued} /> },
  { key: 'paid', header: 'Paid' },
  {
    key: 'total',
    header: 'Total',
    sortable: true,
    align: 'end',
    render: (row) => <Price value={row.total} currency="EUR" />,
  },
];

const meta = {
  title: 'Data/DataTable',
  component: DataTable<Invoice>,
  args: { id: 'invoices', entity: 'invoice', label: 'Invoices', rows: invoices.slice(0, 5), columns },
} satisfies Meta<typeof DataTable<Invoice>>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Agents sort with `invoices-sort-total` and page with `invoices-next-page`. */
export const SortedAndPaged: Story = {
  args: {
    rows: invoices,
    pageSize: 6,
    defaultSort: { key: 'total', direction: 'desc' },
    rowActions: () => (
      <ActionButton action="send-reminder" variant="secondary" size="small" onAction={() => wait(600)}>
        Remind
      </ActionButton>
    ),
  },
};

/** `bulkActions` turns selection on, and is shown while anything is selected. */
export const Selection: Story = {
  args: {
    rows: invoices.slice(0, 40),
    pageSize: 5,
    defaultSelection: [1002, 1003],
    bulkActions: (_ids, clear) => (
      <ActionButton action="mark-paid" size="small" onAction={() => wait(600).then(clear)}>
        Mark as paid
      </ActionButton>
    ),
  },
};

async function fetchInvoices(page: number, sort: DataTableSort | null) {
  await wait(300);
  const all = sort?.direction === 'desc' ? invoices.toReversed() : invoices;
  return { rows: all.slice((page - 1) * 5, page * 5), total: all.length };
}

const serverColumns = columns.map((column) => ({ ...column, sortable: column.key === 'id' }));

/** With `totalRows`, the server sorts and slices. An agent that turns a page waits while `loading` is set. */
export const ServerDriven: Story = {
  render: function Invoices() {
    const [page, setPage] = useState(1);
    const [sort, setSort] = useState<DataTableSort | null>(null);
    const [loaded, setLoaded] = useState({ page: 0, sort, rows: [] as Invoice[], total: 0 });

    useEffect(() => {
      let isWanted = true;
      void fetchInvoices(page, sort).then((result) => isWanted && setLoaded({ page, sort, ...result }));
      return () => void (isWanted = false);
    }, [page, sort]);

    return (
      <DataTable
        id="invoices"
        entity="invoice"
        label="Invoices"
        columns={serverColumns}
        rows={loaded.rows}
        totalRows={loaded.total}
        loading={loaded.page !== page || loaded.sort !== sort}
        pageSize={5}
        page={page}
        onPageChange={setPage}
        sort={sort}
        onSortChange={setSort}
      />
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Next page' }));
    await expect(await canvas.findByText('1006')).toBeVisible();
  },
};

/** Agents read only what `render` shows, and nothing at all of a `sensitive` column. */
export const MaskedAndSensitive: Story = {
  args: {
    columns: [
      { key: 'customer', header: 'Customer' },
      { key: 'iban', header: 'Account', render: (row) => `•••• ${row.iban.slice(-4)}` },
      {
        key: 'total',
        header: 'Credit limit',
        sensitive: true,
        align: 'end',
        render: (row) => <Price value={row.total} currency="EUR" />,
      },
    ],
  },
};

export const Loading: Story = { args: { rows: [], loading: true } };

export const Reloading: Story = { args: { loading: true } };

export const Empty: Story = { args: { rows: [], empty: 'No invoices match your search.' } };

export const Failed: Story = {
  name: 'Error',
  args: {
    rows: [],
    error: (
      <>
        The invoices could not be loaded.
        <ActionButton action="reload-invoices" variant="secondary" size="small" label="Try again" />
      </>
    ),
  },
};

export const LongText: Story = {
  args: {
    rows: invoices.slice(0, 2).map((row, index) => ({
      ...row,
      customer: index
        ? 'Binnenschifffahrts'.repeat(6)
        : 'The Northern Harbour and Inland Waterways Freight Forwarding Cooperative',
    })),
  },
};

/** The rows scroll sideways inside the frame, and the pager stays in view. */
export const Narrow: Story = {
  args: { ...Selection.args, style: { maxWidth: 343 } },
  globals: { viewport: { value: 'mobile2' } },
};

/** Agents search with `fill(null, { 'invoices-search': 'acme' })`. */
export const Search: Story = {
  args: { rows: invoices, pageSize: 5, searchPlaceholder: 'Number or customer' },
};
