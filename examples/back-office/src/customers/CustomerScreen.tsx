import { DescriptionList, Section, Tabs, Time } from '@cortexui/components';
import { useCallback } from 'react';
import { useApi } from '../data/useApi.js';
import { useQuery } from '../data/useQuery.js';
import { Money } from '../display/Money.js';
import { Status } from '../display/Status.js';
import { Page } from '../layout/Page.js';
import { NEWEST_FIRST, OrderTable } from '../orders/OrderTable.js';
import { useHistory, useLocation } from '../routing/useHistory.js';
import { useListView } from '../routing/useListView.js';
import { ContactsSection } from './ContactsSection.js';
import { CustomerActions } from './CustomerActions.js';
import { ProfileForm } from './ProfileForm.js';

export function CustomerScreen({ id }: { id: number }) {
  const api = useApi();
  const { navigate, setQuery } = useHistory();
  const tab = useLocation().query.get('tab') ?? 'profile';
  const view = useListView(NEWEST_FIRST);
  const query = useQuery(useCallback(() => api.getCustomer(id), [api, id]));
  const { data: customer, reload } = query;

  return (
    <Page
      id="customer-detail"
      entity="customer"
      entityId={id}
      title={customer?.name ?? 'Customer'}
      parent={{ label: 'Customers', href: '/customers' }}
      query={query}
      actions={
        customer && (
          <CustomerActions customer={customer} onChange={reload} onDelete={() => navigate('/customers')} />
        )
      }
    >
      {customer && (
        <>
          <DescriptionList
            layout="columns"
            className="bo-tiles"
            items={[
              { label: 'Status', value: <Status value={customer.status} /> },
              { label: 'Orders', value: customer.orderCount },
              { label: 'Spent', value: <Money cents={customer.spentCents} /> },
              { label: 'Customer since', value: <Time value={customer.since} /> },
            ]}
          />
          <div className="bo-halves">
            <Section id="delivery" title="Delivery" className="bo-card bo-prose">
              <p>{customer.delivery}</p>
            </Section>
            <ContactsSection customer={customer} onChange={reload} />
          </div>
          <Tabs
            id="customer"
            label="Customer"
            keepMounted
            value={tab}
            onValueChange={(next) => setQuery({ tab: next })}
            items={[
              {
                value: 'profile',
                label: 'Profile',
                content: <ProfileForm customer={customer} onSave={reload} />,
              },
              { value: 'orders', label: 'Orders', content: <OrderTable view={view} customerId={id} /> },
            ]}
          />
        </>
      )}
    </Page>
  );
}
