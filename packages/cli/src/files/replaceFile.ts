import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from './fileError.js';

function replace(path: string, content: string | Uint8Array, flush: boolean) {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A pipe or a device is written to, never replaced.
  if (existing && !existing.isFile()) return writeFileSync(path, content);
  const target = existing ? realpathSync(path) : path;
  mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.cortexui-${randomUUID()}`);
  try {
    writeFileSync(draft, content, { mode: existing?.mode, flush });
    // The umask may have narrowed the mode.
    if (existing) chmodSync(draft, existing.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/**
 * Writes a file whole or not at all. An existing one keeps its mode, and a link to it stays a link. `flush` waits
 * for the disk, which takes some milliseconds for each file.
 */
export function replaceFile(path: string, content: string | Uint8Array, { flush = true } = {}): void {
  try {
    replace(path, content, flush);
  } catch (error) {
    throw fileError('write', path, error);
  }
}
