import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const checkout = join(import.meta.dirname, '../..');

/** The environment of a user's terminal: nothing that npm or Vitest set, and none of the checkout's tools. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_local_prefix$|VITE|NODE_ENV$|NODE_PATH$|INIT_CWD$|TEST$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a command in a folder and returns `{ status, stdout, stderr }`. */
export function attempt(cwd, [command, ...args], env = {}) {
  const result = spawnSync(command, args, {
    cwd,
    env: { ...userEnv, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    timeout: 600_000,
  });
  if (result.error) throw result.error;
  return result;
}

/** Runs a command that must succeed, and returns its output. */
export function run(cwd, command, env = {}) {
  const { status, stdout, stderr } = attempt(cwd, command, env);
  if (status !== 0)
    throw new Error(`\`${command.join(' ')}\` exited with ${status} in ${cwd}\n${stdout}${stderr}`);
  return stdout;
}

export const npmInstall = (cwd, args) =>
  run(cwd, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args]);

/** Pins each package to the version that the checkout uses. */
export function locked(...names) {
  const { packages } = JSON.parse(readFileSync(join(checkout, 'package-lock.json'), 'utf8'));
  return names.map((name) => `${name}@${packages[`node_modules/${name}`].version}`);
}
