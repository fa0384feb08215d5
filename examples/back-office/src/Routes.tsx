import { NavLink } from '@cortexui/components';
import { Fragment } from 'react';
import { CustomerListScreen } from './customers/CustomerListScreen.js';
import { CustomerScreen } from './customers/CustomerScreen.js';
import { HelpScreen } from './help/HelpScreen.js';
import { Page } from './layout/Page.js';
import { MessageListScreen } from './messages/MessageListScreen.js';
import { NewOrderScreen } from './new-order/NewOrderScreen.js';
import { OrderListScreen } from './orders/OrderListScreen.js';
import { OrderScreen } from './orders/OrderScreen.js';
import { Link } from './routing/Link.js';
import { useLocation } from './routing/useHistory.js';

function screenAt(path: string) {
  if (path === '/' || path === '/customers') return <CustomerListScreen />;
  if (path === '/orders') return <OrderListScreen />;
  if (path === '/orders/new') return <NewOrderScreen />;
  if (path === '/messages') return <MessageListScreen />;
  if (path === '/help') return <HelpScreen />;

  const [, list, id] = /^\/(customers|orders)\/(\d+)$/.exec(path) ?? [];
  if (list === 'customers') return <CustomerScreen id={Number(id)} />;
  if (list === 'orders') return <OrderScreen id={Number(id)} />;

  return (
    <Page id="not-found" title="Page not found">
      <p>
        Nothing lives at this address.{' '}
        <NavLink as={Link} href="/customers">
          Go to the customer list
        </NavLink>
      </p>
    </Page>
  );
}

export function Routes() {
  const { path, visit } = useLocation();
  // Each visit starts afresh, as a page load would.
  return <Fragment key={visit}>{screenAt(path)}</Fragment>;
}
