import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

/** A folder and each one above it, nearest first. */
export function foldersAbove(folder: string): string[] {
  const path = resolve(folder);
  return dirname(path) === path ? [path] : [path, ...foldersAbove(dirname(path))];
}

/** The nearest folder, at or above `folder`, that holds a file or a folder with one of the names. */
export const findAbove = (folder: string, ...names: string[]): string | undefined =>
  foldersAbove(folder).find((above) => names.some((name) => existsSync(join(above, name))));

export const findGitRoot = (folder: string): string | undefined => findAbove(folder, '.git');

/** The way from a folder to a path, with `/` on every system. */
export const pathFrom = (folder: string, path: string): string =>
  relative(folder, path).replaceAll('\\', '/');
