import { DataTable, NavLink, type DataTableColumn, type DataTableSort } from '@cortexui/components';
import { useMemo } from 'react';
import { useApi } from '../data/useApi.js';
import { useQuery } from '../data/useQuery.js';
import { Money } from '../display/Money.js';
import { Status } from '../display/Status.js';
import { Page } from '../layout/Page.js';
import { SearchForm } from '../layout/SearchForm.js';
import { Link } from '../routing/Link.js';
import { useListView } from '../routing/useListView.js';
import type { CustomerSummary } from '../server/customerEndpoints.js';
import { BulkActions } from './BulkActions.js';
import { CustomerActions } from './CustomerActions.js';
import { PLAN_NAMES } from './plans.js';

const TOP_SPENDERS: DataTableSort = { key: 'spent', direction: 'desc' };

const columns: DataTableColumn<CustomerSummary>[] = [
  {
    key: 'name',
    header: 'Name',
    sortable: true,
    render: ({ id, name }) => (
      <NavLink as={Link} href={`/customers/${id}`} action="open-customer" className="bo-record-link">
        {name}
      </NavLink>
    ),
  },
  { key: 'city', header: 'City', sortable: true },
  { key: 'plan', header: 'Plan', render: ({ plan }) => PLAN_NAMES[plan] },
  { key: 'status', header: 'Status', sortable: true, render: ({ status }) => <Status value={status} /> },
  { key: 'orders', header: 'Orders', sortable: true, align: 'end', value: ({ orderCount }) => orderCount },
  {
    key: 'spent',
    header: 'Spent',
    sortable: true,
    align: 'end',
    sortValue: ({ spentCents }) => spentCents,
    render: ({ spentCents }) => <Money cents={spentCents} />,
  },
];

/** A local table: all 1,000 rows are fetched once, and `DataTable` sorts and pages them. */
export function CustomerListScreen() {
  const { data, error, isLoading, reload } = useQuery(useApi().listCustomers);
  const { search, onSearch, ...view } = useListView(TOP_SPENDERS);
  const rows = useMemo(
    () =>
      (data ?? []).filter(({ name, email, city }) =>
        `${name} ${email} ${city}`.toLowerCase().includes(search.toLowerCase()),
      ),
    [data, search],
  );

  return (
    <Page
      id="customer-list"
      title="Customers"
      actions={
        <SearchForm
          subject="customers"
          placeholder="Name, email or city"
          search={search}
          onSearch={onSearch}
        />
      }
    >
      <DataTable
        {...view}
        id="customers"
        entity="customer"
        label="Customers"
        rows={rows}
        columns={columns}
        pageSize={15}
        loading={isLoading}
        error={error}
        empty="No customer matches this search."
        rowActions={(customer) => (
          <CustomerActions customer={customer} size="small" onChange={reload} onDelete={reload} />
        )}
        bulkActions={(ids, clear) => <BulkActions ids={ids} onChange={() => reload().then(clear)} />}
      />
    </Page>
  );
}
