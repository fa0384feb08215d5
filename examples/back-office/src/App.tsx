import './layout/layout.css';
import './display/display.css';
import { CortexProvider, Toaster } from '@cortexui/components';
import { ApiContext } from './data/useApi.js';
import { Sidebar } from './layout/Sidebar.js';
import { Routes } from './Routes.js';
import type { History } from './routing/history.js';
import { HistoryContext } from './routing/useHistory.js';
import type { Api } from './server/api.js';

export function App({ api, history }: { api: Api; history: History }) {
  return (
    <CortexProvider webmcp>
      <ApiContext value={api}>
        <HistoryContext value={history}>
          <div className="bo-frame">
            <div className="bo-app">
              <Sidebar />
              <Routes />
            </div>
          </div>
          <Toaster />
        </HistoryContext>
      </ApiContext>
    </CortexProvider>
  );
}
