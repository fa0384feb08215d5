import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { preview } from 'vite';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** Builds the example for production, and serves it on a free port. `url` ends with a slash. */
export async function serveExample() {
  const outDir = await mkdtemp(join(tmpdir(), 'back-office-'));
  const build = ['build', 'examples/back-office', '--config', 'vite.config.ts', '--logLevel', 'error'];
  // In a process of its own, since Vite takes a test runner's variables to mean a development build.
  await promisify(execFile)(
    process.execPath,
    ['node_modules/vite/bin/vite.js', ...build, '--outDir', outDir],
    {
      cwd: repository,
      env: { ...process.env, NODE_ENV: 'production', VITEST: '' },
    },
  );
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
