import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bundle } from 'lightningcss';
import { build } from 'vite';
import { fingerprint } from './fingerprint.mjs';
import { shipManual } from './ship-manual.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// npm runs this twice for an install from git. If neither the source nor the output has changed, once is enough.
const lastBuild = 'node_modules/.cache/last-build';
if (existsSync(lastBuild) && readFileSync(lastBuild, 'utf8') === fingerprint('.')) process.exit(0);

// tsc never deletes, so the output of a renamed source file would be shipped for ever.
for (const folder of ['.', 'remote', ...readdirSync('packages').map((name) => `packages/${name}`)]) {
  rmSync(`${folder}/dist`, { recursive: true, force: true });
}

// Modules are compiled one to one: a bundler would drop 'use client'.
const tsc = ['node_modules/typescript-native/bin/tsc', '--build', '--force', 'tsconfig.build.json'];
const { status } = spawnSync(process.execPath, tsc, { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

// Each gets a copy of `remote`, so that a user has no further package to install.
for (const name of ['cli', 'testing'])
  cpSync('remote/dist', `packages/${name}/dist/remote`, { recursive: true });

// With no browser targets, the imports are inlined and nothing is lowered.
const styles = bundle({ filename: 'packages/components/src/styles.css' });
if (styles.warnings.length > 0) {
  const lines = styles.warnings.map(({ loc, message }) => `${loc.filename}:${loc.line}: ${message}`);
  throw new Error(`The stylesheet has faults:\n${lines.join('\n')}`);
}
writeFileSync('packages/components/dist/styles.css', styles.code);

// Plain scripts for pages: the runtime, and what the command line reads a page with.
for (const [name, input, entryFileNames] of [
  ['runtime', 'script.ts', 'cortexui-runtime.js'],
  ['cli', 'page/script.ts', 'cortexui-page.js'],
]) {
  await build({
    configFile: false,
    logLevel: 'warn',
    // One file holds everything, so nothing is looked up by its address.
    define: { 'import.meta': '{}' },
    build: {
      outDir: `packages/${name}/dist`,
      emptyOutDir: false,
      rolldownOptions: { input: `packages/${name}/src/${input}`, output: { format: 'iife', entryFileNames } },
    },
  });
}

// The umbrella package can re-export modules, but these are used as files.
copyFileSync('packages/components/dist/styles.css', 'dist/styles.css');
copyFileSync('packages/runtime/dist/cortexui-runtime.js', 'dist/cortexui-runtime.js');
for (const schema of ['ui-contract.schema.json', 'cortexui.config.schema.json']) {
  copyFileSync(`packages/cli/${schema}`, `dist/${schema}`);
}

// oxlint cannot take a plugin's own preset, but can extend a file.
const { default: plugin } = await import(pathToFileURL('dist/eslint-plugin.js').href);
for (const [folder, entry] of [
  ['packages/eslint-plugin/dist', './index.js'],
  ['dist', './eslint-plugin.js'],
]) {
  const preset = { jsPlugins: [entry], rules: plugin.configs.recommended.rules };
  writeFileSync(`${folder}/oxlint.json`, `${JSON.stringify(preset, null, 2)}\n`);
}

shipManual();

mkdirSync('node_modules/.cache', { recursive: true });
writeFileSync(lastBuild, fingerprint('.'));
