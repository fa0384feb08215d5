import '@cortexui/components/styles.css';
import { installCortexUIRuntime } from '@cortexui/runtime';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Order } from './Order.js';

installCortexUIRuntime(window);
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Order />
  </StrictMode>,
);
