import { cpSync, linkSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Hard links are much faster than copies, and safe here: npm replaces a package's files, and never edits them. */
function linkTree(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const paths = [from, to].map((folder) => join(folder, entry.name));
    if (/^\.(vite|cache|package-lock)/.test(entry.name)) continue;
    if (entry.isDirectory()) linkTree(...paths);
    else if (entry.isFile()) linkSync(...paths);
    else cpSync(...paths, { verbatimSymlinks: true });
  }
}

/** Makes a folder beside an app, with the same packages installed and none of its source. */
export function copyInstall(app, to) {
  linkTree(join(app, 'node_modules'), join(to, 'node_modules'));
  for (const name of ['package.json', 'package-lock.json']) cpSync(join(app, name), join(to, name));
}
