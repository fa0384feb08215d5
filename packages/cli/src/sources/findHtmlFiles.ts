import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CliError } from '../cli/CliError.js';
import { fileError } from '../files/fileError.js';
import { sorted } from '../format/order.js';

export interface HtmlFile {
  path: string;
  /** Its address, if the folder that was given is the root of a site. */
  route: string;
  isLone: boolean;
}

function attempt<Result>(path: string, read: (path: string) => Result): Result {
  try {
    return read(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function* walk(folder: string, route: string, above: string[]): Generator<HtmlFile> {
  const real = attempt(folder, (path) => realpathSync(path));
  // A link may lead back to a folder above it.
  if (above.includes(real)) return;
  for (const name of sorted(attempt(folder, (path) => readdirSync(path)))) {
    if (name.startsWith('.') || name === 'node_modules') continue;
    const path = join(folder, name);
    // macOS may store a name decomposed.
    const address = route + encodeURIComponent(name.normalize());
    if (attempt(path, (each) => statSync(each, { throwIfNoEntry: false }))?.isDirectory()) {
      yield* walk(path, `${address}/`, [...above, real]);
    } else if (/\.x?html?$/i.test(name)) yield { path, route: address, isLone: false };
  }
}

/** The file itself, or the HTML files in a folder and below it. */
export function findHtmlFiles(path: string): HtmlFile[] {
  if (!attempt(path, (each) => statSync(each)).isDirectory()) {
    return [{ path, route: `/${encodeURIComponent(basename(path).normalize())}`, isLone: true }];
  }
  const files = [...walk(path, '/', [])];
  if (files.length > 0) return files;
  throw new CliError(
    `There is nothing to read: ${path} has no .html file. Give a folder of HTML pages, or the URL of the running app.`,
  );
}
