import { spawnSync } from 'node:child_process';
import { constants, copyFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from './fileError.js';
import { findGitRoot } from './findAbove.js';

/** The files of a repository that git could restore as they are. None if git cannot be run. */
function filesInGit(root: string): Set<string> {
  const list = (...options: string[]) => {
    const run = spawnSync('git', ['ls-files', '-z', ...options], { cwd: root, maxBuffer: Infinity });
    return run.status === 0 ? run.stdout.toString().split('\0') : undefined;
  };
  const [tracked, changed] = [list(), list('--modified')];
  const safe = new Set(changed && tracked?.map((name) => join(root, name)));
  for (const name of changed ?? []) safe.delete(join(root, name));
  return safe;
}

function copyAside(path: string): string {
  for (let count = 1; ; count++) {
    const copy = count === 1 ? `${path}.bak` : `${path}.${count}.bak`;
    try {
      copyFileSync(path, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw fileError('write', copy, error);
    }
  }
}

/**
 * Makes a function that copies a file to a `.bak` beside it, unless git has the file as it is, and returns the
 * path of the copy. An older copy is never overwritten.
 */
export function createBackUp(): (path: string) => string | undefined {
  const repositories = new Map<string, Set<string>>();
  return (path) => {
    const real = realpathSync(path);
    const root = findGitRoot(dirname(real));
    if (root && !repositories.has(root)) repositories.set(root, filesInGit(root));
    return root && repositories.get(root)?.has(real) ? undefined : copyAside(path);
  };
}
