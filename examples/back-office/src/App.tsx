import './layout/layout.css';
import './display/display.css';
import { CortexProvider } from '@cortexui/components';
import { ApiContext } from './data/useApi.js';
import { NoticeProvider } from './layout/Notice.js';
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
          <NoticeProvider>
            <div className="bo-app">
              <Sidebar />
              <Routes />
            </div>
          </NoticeProvider>
        </HistoryContext>
      </ApiContext>
    </CortexProvider>
  );
}
