import { Page } from '../layout/Page.js';
import { useListView } from '../routing/useListView.js';
import { NEWEST_FIRST, OrderTable } from './OrderTable.js';

export function OrderListScreen() {
  const view = useListView(NEWEST_FIRST);
  return (
    <Page id="order-list" title="Orders">
      <OrderTable view={view} />
    </Page>
  );
}
