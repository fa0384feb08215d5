import '@cortexui/components/styles.css';
import type { ReactNode } from 'react';
import { Hydrated } from './Hydrated';

export const metadata = { title: 'Order 42', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Hydrated>{children}</Hydrated>
      </body>
    </html>
  );
}
