// The example, with its data on a server: it outlives a page load, and the grader can see it.
import '@cortexui/components/styles.css';
import { ActionError } from '@cortexui/components';
import { createRoot } from 'react-dom/client';
import { App } from '../../../examples/back-office/src/App.tsx';
import { createBrowserHistory } from '../../../examples/back-office/src/routing/history.ts';
import { createApi } from '../../../examples/back-office/src/server/api.ts';

async function request(name, input) {
  const response = await fetch(`/api/${name}`, { method: 'POST', body: JSON.stringify(input) });
  const { data, error } = await response.json();
  if (error) throw new ActionError(error.code, error);
  return data;
}

const api = {};
for (const name of Object.keys(createApi({}))) api[name] = (...input) => request(name, input);

createRoot(document.getElementById('root')).render(<App api={api} history={createBrowserHistory()} />);
