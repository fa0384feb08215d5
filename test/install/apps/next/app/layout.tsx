import '@cortexui/components/styles.css';
import { CortexProvider } from '@cortexui/components';
import type { ReactNode } from 'react';
import { Hydrated } from './Hydrated';

export const metadata = { title: 'Order 42', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <CortexProvider>
          <Hydrated>{children}</Hydrated>
        </CortexProvider>
      </body>
    </html>
  );
}
