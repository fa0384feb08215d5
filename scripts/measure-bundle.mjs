import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/**
 * What an app's production bundle grows by when it uses what `code` exports, React aside.
 *
 * @param {string} code A module such as `export { ActionButton } from '@cortexui/components'`.
 * @param {object} [options]
 * @param {string} [options.root] The folder whose `node_modules` the imports come from.
 * @param {import('vite').ResolveOptions & { alias?: import('vite').AliasOptions }} [options.resolve]
 * @returns {Promise<{ minified: number, gzipped: number, modules: string[], first: { gzipped: number, modules: string[] } }>}
 *   Sizes in bytes, lazy chunks included, and the files that gave the bundle any code. `first` is the same for what
 *   a visitor loads at once.
 */
export async function measureBundle(code, { root = process.cwd(), resolve = {} } = {}) {
  const entry = join(root, 'measured-entry.js');
  const { output } = /** @type {import('vite').Rolldown.RolldownOutput} */ (
    await build({
      root,
      resolve,
      configFile: false,
      logLevel: 'error',
      // Stated outright, because Vite would follow a test runner's NODE_ENV.
      define: { 'process.env.NODE_ENV': '"production"' },
      oxc: { jsx: { development: false } },
      plugins: [
        {
          name: 'measured-entry',
          resolveId: (id) => (id === entry ? id : undefined),
          load: (id) => (id === entry ? code : undefined),
        },
      ],
      build: {
        write: false,
        modulePreload: false,
        rolldownOptions: {
          input: entry,
          external: /^react(-dom)?(\/|$)/,
          // As in an app, the entry keeps the code that it shares with lazy parts, in place of a third file.
          preserveEntrySignatures: 'allow-extension',
        },
      },
    })
  );
  const chunks = output.filter((file) => file.type === 'chunk');
  const eager = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of eager)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk);
  return { ...weigh(chunks), first: weigh([...eager]) };
}

/** @param {import('vite').Rolldown.OutputChunk[]} chunks */
function weigh(chunks) {
  return {
    minified: chunks.reduce((sum, chunk) => sum + Buffer.byteLength(chunk.code), 0),
    gzipped: chunks.reduce((sum, chunk) => sum + gzipSync(chunk.code, { level: 9 }).length, 0),
    modules: chunks
      .flatMap((chunk) => Object.entries(chunk.modules))
      .filter(([, { renderedLength }]) => renderedLength > 0)
      .map(([id]) => id),
  };
}
