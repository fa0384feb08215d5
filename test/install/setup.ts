import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importFromUmbrella } from './importFromUmbrella.js';
import { checkout, locked, npmInstall, run } from './shell.js';

const tools = [
  'vite',
  'vitest',
  'jsdom',
  'typescript',
  '@types/react',
  '@types/react-dom',
  '@testing-library/dom',
  '@testing-library/react',
];

/** Installs the library into two copies of the Vite app, outside the checkout: from tarballs and from git. */
export default function setup({ provide }) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'cortexui-install-')));
  const remove = () => rmSync(home, { recursive: true, force: true });
  try {
    const tarballs = pack(join(home, 'tarballs'));
    const library = ['contract', 'primitives', 'runtime', 'components'].map((name) => tarballs[name]);
    const fromTarballs = install(join(home, 'from-tarballs'), library, [
      tarballs.testing,
      tarballs.cli,
      tarballs.eslint,
    ]);
    const fromGit = install(join(home, 'from-git'), [commitWorkingTree(join(home, 'repository'))], []);
    importFromUmbrella(fromGit.dir);

    const withoutReact = ['contract', 'runtime', 'testing', 'cli'].map((name) => tarballs[name]);
    provide('library', { home, tarballs: library, withoutReact });
    provide('installs', [
      { source: 'tarballs', ...fromTarballs },
      { source: 'git', ...fromGit },
    ]);
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}

function pack(folder) {
  mkdirSync(folder);
  run(checkout, ['npm', 'run', 'build']);
  run(checkout, ['npm', 'pack', '--workspaces', '--pack-destination', folder]);
  return Object.fromEntries(readdirSync(folder).map((name) => [name.split('-')[1], join(folder, name)]));
}

/** A repository of its own, so that the git install tries uncommitted changes too. Returns its URL. */
function commitWorkingTree(folder) {
  const files = run(checkout, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  );
  for (const file of files.filter((name) => name && existsSync(join(checkout, name)))) {
    cpSync(join(checkout, file), join(folder, file));
  }
  const author = ['-c', 'user.name=Install check', '-c', 'user.email=check@example.com'];
  run(folder, ['git', 'init']);
  run(folder, ['git', 'add', '--all']);
  run(folder, ['git', ...author, 'commit', '--no-gpg-sign', '--message', 'Snapshot']);
  return `git+${pathToFileURL(folder).href}`;
}

function install(dir, dependencies, devDependencies) {
  console.log(`Installing into ${dir}`);
  cpSync(join(import.meta.dirname, 'apps/vite'), dir, { recursive: true });
  npmInstall(dir, [...locked('react', 'react-dom'), ...dependencies]);
  const runtimePackages = JSON.parse(run(dir, ['npm', 'query', '*'])).map(({ name }) => name);
  npmInstall(dir, ['--save-dev', ...locked(...tools), ...devDependencies]);
  return { dir, runtimePackages };
}
