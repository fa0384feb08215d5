import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import tsconfig from '../../tsconfig.json' with { type: 'json' };

export const checkout = join(import.meta.dirname, '../..');

/** Resolves `@cortexui/*` to source. */
export const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: join(checkout, path),
}));

/**
 * Builds the `cortexui` command and the Playwright driver from today's source into a temporary folder, so that no
 * test runs a stale `dist`. Returns `{ dir, bin, driver, remove }`.
 */
export async function buildCommand() {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'cortexui-agents-')));
  const dir = join(home, 'package');
  const runtime = join(dir, 'node_modules/@cortexui/runtime');
  mkdirSync(runtime, { recursive: true });
  symlinkSync(join(checkout, 'node_modules'), join(home, 'node_modules'), 'junction');
  cpSync(join(checkout, 'packages/cli/package.json'), join(dir, 'package.json'));
  cpSync(join(checkout, 'packages/runtime/package.json'), join(runtime, 'package.json'));

  const shared = { root: checkout, configFile: false, logLevel: 'error', resolve: { alias } };
  await build({
    ...shared,
    build: {
      outDir: join(runtime, 'dist'),
      rolldownOptions: {
        input: 'packages/runtime/src/script.ts',
        output: { format: 'iife', entryFileNames: 'cortexui-runtime.js' },
      },
    },
  });
  await build({
    ...shared,
    build: {
      ssr: true,
      outDir: join(dir, 'dist/cli'),
      rolldownOptions: {
        input: { bin: 'packages/cli/src/bin.ts', driver: 'packages/testing/src/playwright.ts' },
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  });
  return {
    dir,
    bin: join(dir, 'dist/cli/bin.js'),
    driver: join(dir, 'dist/cli/driver.js'),
    script: join(runtime, 'dist/cortexui-runtime.js'),
    remove: () => rmSync(home, { recursive: true, force: true }),
  };
}
