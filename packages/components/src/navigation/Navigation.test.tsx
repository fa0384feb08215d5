import { Breadcrumbs, Entity, Navigation, NavLink } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

const items = [
  { value: 'customers', label: 'Customers', href: '/customers' },
  { value: 'a"b]\\ c/é😀', label: 'Orders', href: '/orders' },
  { value: 'admin', label: 'Admin', href: '/admin', disabled: true, disabledReason: 'For admins only.' },
];

describeConformance(Navigation, {
  states: [{ items: [], children: 'One' }, { children: 'Two' }],
  render: (props) => <Navigation id="main" items={items} value="customers" {...props} />,
  element: 'nav',
  opensScope: true,
});
describeConformance(NavLink, {
  render: (props) => (
    <NavLink href="/customers/42" {...props}>
      Alder
    </NavLink>
  ),
  element: 'a',
  contract: { role: 'nav-item', id: 'customers-42', state: 'idle' },
  inherits: true,
});
describeConformance(Breadcrumbs, {
  render: (props) => <Breadcrumbs items={[{ label: 'Home', href: '/' }, { label: 'Orders' }]} {...props} />,
  element: 'nav',
});

function makeRouter() {
  const navigate = vi.fn();
  function Link({ href, to = href, onClick, children, ...props }) {
    function follow(event) {
      onClick?.(event);
      if (!event.defaultPrevented) navigate(to);
      event.preventDefault();
    }
    return (
      <a href={to} onClick={follow} {...props}>
        {children}
      </a>
    );
  }
  return { navigate, Link };
}

it("follows a router's links by name, and never a disabled one", async () => {
  const { navigate, Link } = makeRouter();
  render(<Navigation id="main" items={items} defaultValue="customers" linkAs={Link} />);
  const agent = createAgent();
  await agent.trigger(`main-${items[1].value}`);
  expect(await agent.trigger('main-admin')).toMatchObject({
    code: 'unavailable',
    message: expect.stringContaining('For admins only.'),
  });
  expect(navigate.mock.calls).toEqual([['/orders']]);
  expect(agent.snapshot().navigation.filter(({ current }) => current)).toMatchObject([{ label: 'Orders' }]);
  expect(screen.getByRole('link', { current: 'page' })).toHaveTextContent('Orders');
  expect(screen.getByRole('link', { name: 'Admin' })).not.toHaveAttribute('href');
});

it('has no current item once its owner names none', () => {
  const { Link } = makeRouter();
  render(<Navigation id="main" items={items} value={undefined} linkAs={Link} />);
  fireEvent.click(screen.getByText('Orders'));
  expect(screen.queryByRole('link', { current: 'page' })).toBeNull();
});

it('leaves this page as it is when a link opens in a new tab', () => {
  const onValueChange = vi.fn();
  render(<Navigation id="main" items={items} onValueChange={onValueChange} linkAs={makeRouter().Link} />);
  fireEvent.click(screen.getByText('Orders'), { ctrlKey: true });
  expect(onValueChange).not.toHaveBeenCalled();
});

it('gives the outcome even though the route change removes the link', async () => {
  const view = render(
    <Navigation
      id="main"
      items={[{ value: 'out', label: 'Leave' }]}
      onValueChange={async () => view.unmount()}
    />,
  );
  expect(await createAgent().trigger('main-out')).toMatchObject({ status: 'success' });
});

it('refuses two items with one value', () => {
  expect(() => render(<Navigation id="main" items={[items[0], items[0]]} />)).toThrow(
    'two items with the value "customers"',
  );
});

it('takes `to`, and in a record may be an action of that record', async () => {
  const { navigate, Link } = makeRouter();
  render(
    [0, 1].map((id) => (
      <Entity key={id} entity="user" entityId={id}>
        <NavLink as={Link} to={`/users/${id}`} action="open-user">
          Open
        </NavLink>
        <NavLink as={Link} to="/help">
          Help
        </NavLink>
      </Entity>
    )),
  );
  await createAgent().run([{ trigger: { action: 'open-user', entityId: 0 } }, { trigger: 'help-1' }]);
  expect(navigate.mock.calls).toEqual([['/users/0'], ['/help']]);
  expect(document.body).toHaveValidAiContract();
});

it('shows the label of a link that has no children, as a button does', () => {
  render(<NavLink href="/orders" label="Orders" />);
  expect(screen.getByRole('link')).toHaveTextContent('Orders');
});

it('names breadcrumbs by value or by address, and marks the last as the page', async () => {
  const { navigate, Link } = makeRouter();
  const onValueChange = vi.fn();
  const trail = [
    { label: 'Home', href: '/' },
    { label: 'Orders', value: 'orders' },
    { label: 'Order 7', value: 'order' },
  ];
  render(<Breadcrumbs items={trail} linkAs={Link} onValueChange={onValueChange} />);
  await createAgent().run([{ trigger: 'breadcrumbs-home' }, { trigger: 'breadcrumbs-orders' }]);
  expect(navigate.mock.calls).toEqual([['/']]);
  expect(onValueChange.mock.calls).toEqual([['orders']]);
  expect(screen.getByText('Order 7')).toHaveAttribute('aria-current', 'page');
});
