import { randomUUID } from 'node:crypto';
import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CliError } from '../cli/CliError.js';
import { note, print, printable } from '../cli/terminal.js';
import { fileError } from './fileError.js';

/** The `-o` option. */
export const outputOption = {
  short: 'o',
  value: 'file',
  description: 'Write to a file, not to stdout',
} as const;

function identify(path: string) {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

/** Refuses an output that would replace an input. */
export function protectInputs(output: string | undefined, inputs: string[]): void {
  const target = output && identify(output);
  if (target && inputs.some((input) => identify(input) === target)) {
    throw new CliError(`${output} is also an input, and would be overwritten. Give -o another file.`);
  }
}

function replace(path: string, text: string) {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A pipe or a device is written to, never replaced.
  if (existing && !existing.isFile()) return writeFileSync(path, text);
  const target = existing ? realpathSync(path) : path;
  mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.cortexui-${randomUUID()}`);
  try {
    writeFileSync(draft, text, { mode: existing?.mode, flush: true });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes a result to a file, whole or not at all, or else to stdout. Both get the same bytes. */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === '-') return print(text);
  try {
    replace(path, `${printable(text)}\n`);
  } catch (error) {
    throw fileError('write', path, error);
  }
  note(`Wrote ${path}.`);
}
