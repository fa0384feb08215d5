import { once } from 'node:events';
import { createServer } from 'node:http';

/**
 * Serves routes on a free local port. A route is HTML, or `(request, response)`, which may return HTML.
 * `requests` lists each path that was asked for.
 */
export async function serveRoutes(routes, port = 0) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/favicon.ico') return void response.writeHead(204).end();
    requests.push(pathname);
    const route = routes[pathname] ?? routes['*'];
    if (route === undefined) return void response.writeHead(404).end('Not found');
    const html = typeof route === 'function' ? route(request, response) : route;
    if (typeof html !== 'string') return;
    response.setHeader('content-type', 'text/html; charset=utf-8').end(`<!doctype html>${html}`);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: async () => {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
