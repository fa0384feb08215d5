import { Navigation } from '@cortexui/components';
import { Link } from '../routing/Link.js';
import { useLocation } from '../routing/useHistory.js';
import { InspectorToggle } from './InspectorToggle.js';
import logo from './logo.svg';
import { PaletteButton } from './PaletteButton.js';

const item = (value: string, href: string, text: string, icon: string) => ({
  value,
  href,
  label: (
    <>
      <svg className="bo-icon" viewBox="0 0 16 16" aria-hidden>
        <path d={icon} />
      </svg>
      {text}
    </>
  ),
});

const ITEMS = [
  item(
    'customers',
    '/customers',
    'Customers',
    'M8 7.5a2.5 2.5 0 1 0 0-5 2.5 2.5 0 0 0 0 5ZM2.5 14a5.6 4.6 0 0 1 11 0',
  ),
  item('orders', '/orders', 'Orders', 'M8 1.5 14 4.5v7l-6 3-6-3v-7ZM2 4.5l6 3 6-3M8 7.5v7'),
  item(
    'new-order',
    '/orders/new',
    'New order',
    'M8 14.5a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13ZM8 5.5v5M5.5 8h5',
  ),
  item('messages', '/messages', 'Messages', 'M2 3.5h12v9H2ZM2 4l6 4.5L14 4'),
  item(
    'help',
    '/help',
    'Help',
    'M8 14.5a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13ZM6.2 6.3A1.8 1.8 0 1 1 8 8.2V9M8 11.2v.1',
  ),
];

export function Sidebar() {
  const { path } = useLocation();
  const current = path === '/orders/new' ? 'new-order' : path.split('/')[1] || 'customers';
  return (
    <header className="bo-sidebar">
      <span className="bo-brand">
        <img src={logo} alt="" width={28} height={28} />
        Roastery
      </span>
      <Navigation id="main" label="Main" orientation="vertical" items={ITEMS} value={current} linkAs={Link} />
      <PaletteButton />
      <InspectorToggle />
    </header>
  );
}
