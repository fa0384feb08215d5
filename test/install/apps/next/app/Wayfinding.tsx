import { Breadcrumbs, Disclosure, Navigation, NavLink, Stepper, Tabs } from '@cortexui/components';

const items = [
  { value: 'details', label: 'Details', content: <p>Two lines.</p> },
  { value: 'payment', label: 'Payment', content: <p>Paid by card.</p> },
];

export function Wayfinding() {
  return (
    <>
      <Navigation id="main" label="Main">
        <NavLink href="#orders" value="orders" current>
          Orders
        </NavLink>
      </Navigation>
      <Breadcrumbs items={[{ label: 'Orders', href: '#orders' }, { label: 'Order 42' }]} />
      <Tabs id="views" label="Views" items={items} />
      <Stepper id="checkout" label="Checkout" items={items} />
      <Disclosure id="terms" title="Terms">
        Returns are free.
      </Disclosure>
    </>
  );
}
