import '@cortexui/components/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.js';
import { createBrowserHistory } from './routing/history.js';
import { createApi } from './server/api.js';
import { seedDatabase } from './server/seed.js';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App api={createApi(seedDatabase())} history={createBrowserHistory()} />
  </StrictMode>,
);
