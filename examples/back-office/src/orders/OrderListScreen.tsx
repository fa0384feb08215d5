import { Page } from '../layout/Page.js';
import { SearchForm } from '../layout/SearchForm.js';
import { useListView } from '../routing/useListView.js';
import { NEWEST_FIRST, OrderTable } from './OrderTable.js';

export function OrderListScreen() {
  const view = useListView(NEWEST_FIRST);
  return (
    <Page
      id="order-list"
      title="Orders"
      actions={
        <SearchForm
          subject="orders"
          placeholder="Order, customer or reference"
          search={view.search}
          onSearch={view.onSearch}
        />
      }
    >
      <OrderTable view={view} />
    </Page>
  );
}
