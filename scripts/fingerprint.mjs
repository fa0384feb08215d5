import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SKIPPED = /^(\..*|node_modules|storybook-static)$/;

/**
 * A hash of the names and contents of the files in a folder, at any depth.
 * @param {string} folder
 * @returns {string}
 */
export function fingerprint(folder) {
  const hash = createHash('sha256');
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (SKIPPED.test(entry.name)) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) hash.update(`${entry.name}/${fingerprint(path)}`);
    else if (entry.isFile()) hash.update(`${entry.name}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}
