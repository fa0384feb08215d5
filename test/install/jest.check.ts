import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { read, tokensOf } from '../docs/pages.js';
import { copyInstall } from './copyInstall.js';
import { importFromUmbrella } from './importFromUmbrella.js';
import { installs, library } from './installs.js';
import { attempt, locked, npmInstall, run } from './shell.js';

const toolsOf = (major) => [
  `jest@${major}`,
  `jest-environment-jsdom@${major}`,
  '@babel/preset-env@7',
  '@babel/preset-react@7',
];

/** Copies the app in, with the configuration files exactly as the docs give them. */
function writeApp(dir) {
  cpSync(join(import.meta.dirname, 'apps/jest/src'), join(dir, 'src'), { recursive: true });
  const blocks = tokensOf(read('docs/testing.md')).filter(({ type }) => type === 'code');
  for (const name of ['jest.config.cjs', 'babel.config.cjs']) {
    writeFileSync(join(dir, name), blocks.find(({ text }) => text.startsWith(`// ${name}`)).text);
  }
}

/** With no `--forceExit`, and in one process, so that anything left open keeps Jest from ending. */
function expectPassed(dir, count, args) {
  const { status, stderr } = attempt(dir, [
    'node',
    'node_modules/jest/bin/jest.js',
    '--runInBand',
    '--testTimeout=60000',
    ...args,
  ]);
  expect(stderr).toMatch(new RegExp(`Tests: +${count} passed, ${count} total`));
  expect(status).toBe(0);
}

describe('an app on React 18 and Jest 29, with the tarballs that need no React', () => {
  const dir = join(library.home, 'react-18');
  beforeAll(() => {
    cpSync(join(import.meta.dirname, 'apps/jest/package.json'), join(dir, 'package.json'));
    writeApp(dir);
    npmInstall(dir, ['react@18', 'react-dom@18', '@testing-library/react@14', ...toolsOf(29)]);
    npmInstall(dir, ['--strict-peer-deps', ...library.withoutReact, ...locked('jsdom')]);
  });

  test('has no peer conflict', () => {
    expect(attempt(dir, ['npm', 'ls', '--all'])).toMatchObject({ status: 0, stderr: '' });
    expect(run(dir, ['node', '--print', "require('react').version"])).toMatch(/^18\./);
  });

  test('passes its tests', () => expectPassed(dir, 10, ['attributes']));

  test('is scanned by the command', () => {
    const render = `
      eval(require('@babel/core').transformFileSync('src/Profile.jsx').code);
      require('react-dom/server').renderToString(require('react').createElement(exports.Profile))`;
    writeFileSync(join(dir, 'profile.html'), run(dir, ['node', '--print', render]));
    expect(run(dir, ['node', 'node_modules/.bin/cortexui', 'scan', 'profile.html'])).toContain(
      '"delete-user"',
    );
  });
});

describe('an app on React 19 and Jest 30, installed from git', () => {
  const dir = join(library.home, 'jest-30');
  beforeAll(() => {
    copyInstall(installs.find(({ source }) => source === 'git').dir, dir);
    writeApp(dir);
    importFromUmbrella(dir, 'jest.config.cjs');
    npmInstall(dir, toolsOf(30));
  });

  test('passes its tests, with timers that are fake from the start', () => {
    expectPassed(dir, 13, ['--fakeTimers={"enableGlobally":true}']);
  });
});
