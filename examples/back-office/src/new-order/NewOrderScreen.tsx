import { useCallback } from 'react';
import { useApi } from '../data/useApi.js';
import { useQuery } from '../data/useQuery.js';
import { Page } from '../layout/Page.js';
import { OrderWizard } from './OrderWizard.js';

export function NewOrderScreen() {
  const api = useApi();
  const query = useQuery(useCallback(() => Promise.all([api.listCustomers(), api.listProducts()]), [api]));
  const [customers, products] = query.data ?? [];
  return (
    <Page id="new-order" title="New order" parent={{ label: 'Orders', href: '/orders' }} query={query}>
      {customers && products && <OrderWizard customers={customers} products={products} />}
    </Page>
  );
}
