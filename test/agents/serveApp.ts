import { build } from 'vite';
import { alias } from './buildCommand.js';
import { serveRoutes } from './serveRoutes.js';

const TYPES = { js: 'text/javascript', css: 'text/css', html: 'text/html', svg: 'image/svg+xml' };

/** Builds the Vite app in a folder for production, from the library's source, and serves it from memory. */
export async function serveApp(root) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    // Stated outright, because Vite would follow a test runner's NODE_ENV.
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: { write: false },
  });
  const routes = Object.fromEntries(
    output.map(({ fileName, code, source }) => [
      fileName === 'index.html' ? '*' : `/${fileName}`,
      (_request, response) =>
        void response
          .setHeader('content-type', TYPES[fileName.split('.').at(-1)] ?? 'text/plain')
          .end(code ?? source),
    ]),
  );
  return serveRoutes(routes);
}
