import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build, runnerImport } from 'vite';
import { findWrites } from './findWrites.mjs';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html', '.svg': 'image/svg+xml' };

const load = async (file) =>
  (await runnerImport(join(import.meta.dirname, '../../examples/back-office/src/server', file))).module;

async function buildFiles() {
  process.env.NODE_ENV = 'production';
  const { output } = await build({
    root: join(import.meta.dirname, 'page'),
    configFile: false,
    logLevel: 'error',
    resolve: { dedupe: ['react', 'react-dom'] },
    build: { write: false },
  });
  return new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]));
}

/** Serves a production build of the example, and its API. `reset()` seeds it again, and gives the list of writes to come. */
export async function serveApp(port) {
  const files = await buildFiles();
  const [{ createApi }, { seedDatabase }] = await Promise.all([load('api.ts'), load('seed.ts')]);
  let callApi;

  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname.startsWith('/api/')) {
      return void json(request)
        .then((input) => callApi(pathname.slice('/api/'.length), input))
        .then(
          (data) => ({ data }),
          ({ code = 'fault', message, fields }) => ({ error: { code, message, fields } }),
        )
        .then((reply) => response.end(JSON.stringify(reply)));
    }
    const file = files.has(pathname) ? pathname : '/index.html';
    response.setHeader('content-type', TYPES[extname(file)] ?? 'text/plain').end(files.get(file));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    reset() {
      const database = seedDatabase();
      const api = createApi(database);
      const writes = [];
      let last = structuredClone(database);
      // Each call is compared, so that a wrong write is found even if it was undone.
      callApi = async (name, input) => {
        const data = await api[name](...input);
        if (!/^(list|get)/.test(name)) {
          writes.push(...findWrites(last, database));
          last = structuredClone(database);
        }
        return data;
      };
      return writes;
    },
    close: () => server.close().closeAllConnections(),
  };
}
