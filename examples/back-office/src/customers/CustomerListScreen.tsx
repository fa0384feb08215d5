import { DataTable, NavLink, type DataTableColumn, type DataTableSort } from '@cortexui/components';
import { useApi } from '../data/useApi.js';
import { useQuery } from '../data/useQuery.js';
import { Money } from '../display/Money.js';
import { Status } from '../display/Status.js';
import { Page } from '../layout/Page.js';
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

const searchTextOf = ({ name, email, city }: CustomerSummary) => `${name} ${email} ${city}`;

/** A local table: all 1,000 rows are fetched once, and `DataTable` searches, sorts and pages them. */
export function CustomerListScreen() {
  const { data, error, isLoading, reload } = useQuery(useApi().listCustomers);
  const view = useListView(TOP_SPENDERS);

  return (
    <Page id="customer-list" title="Customers">
      <DataTable
        {...view}
        id="customers"
        entity="customer"
        label="Customers"
        rows={data ?? []}
        getSearchText={searchTextOf}
        searchPlaceholder="Name, email or city"
        columns={columns}
        pageSize={15}
        loading={isLoading}
        error={error}
        empty="No customers yet."
        rowActions={(customer) => (
          <CustomerActions customer={customer} size="small" onChange={reload} onDelete={reload} />
        )}
        bulkActions={(ids, clear) => <BulkActions ids={ids} onChange={() => reload().then(clear)} />}
      />
    </Page>
  );
}
