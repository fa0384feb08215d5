// src/main.tsx
import { CortexProvider } from '@cortexui/components';
import '@cortexui/components/styles.css';
import { createRoot } from 'react-dom/client';
import { OrderScreen } from './OrderScreen';

createRoot(document.getElementById('root')!).render(
  <CortexProvider>
    <OrderScreen id={42} />
  </CortexProvider>,
);
