import { constants, existsSync, realpathSync, statSync } from 'node:fs';
import { open, realpath } from 'node:fs/promises';
import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import mime from 'mime';
import { CliError } from '../../cli/CliError.js';

/** A file reaches the page as one message of the browser's debugger, which is limited. */
export const MOST_MEGABYTES = 50;

/** The real path of the folder that `--files` names. */
export function findFolder(path: string): string {
  if (existsSync(path) && statSync(path).isDirectory()) return realpathSync.native(path);
  throw new CliError(`--files needs a folder, and ${JSON.stringify(path)} is not one.`);
}

function isUnder(folder: string, path: string) {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The file at a path under the folder, or else why not. A link is followed only if it ends under the folder too. */
export async function readUpload(folder: string, path: string): Promise<File | string> {
  // The same words for a file outside as for none at all, so that they tell nothing of the rest of the disk.
  const missing = `There is no such file under ${JSON.stringify(folder)}. Only files there can be attached.`;
  const real = await realpath(resolve(folder, path)).catch(() => undefined);
  if (!real || !isUnder(folder, real)) return missing;

  // Opening a named pipe would otherwise wait for ever.
  const file = await open(real, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK).catch(
    () => undefined,
  );
  if (!file) return 'That file cannot be read. Ask the user to check its permissions.';
  try {
    const stats = await file.stat();
    if (!stats.isFile()) return missing;
    if (stats.size > MOST_MEGABYTES * 1e6) return `A file may have at most ${MOST_MEGABYTES} MB.`;
    const name = basename(path);
    const options = { type: mime.getType(name) ?? '', lastModified: Math.floor(stats.mtimeMs) };
    return new File([new Uint8Array(await file.readFile())], name, options);
  } finally {
    await file.close();
  }
}
