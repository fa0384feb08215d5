import { spawnSync } from 'node:child_process';

export const canUseApt = () => process.getuid?.() === 0 && spawnSync('apt-get', ['--version']).status === 0;

/** @param {string[]} packages */
export function installWithApt(packages) {
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages]);
}

/**
 * Runs an installer. Progress goes to stderr, which keeps a reporter's output clean.
 * @param {string} command
 * @param {string[]} args
 */
export function run(command, args) {
  spawnSync(command, args, {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
