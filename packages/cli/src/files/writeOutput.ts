import { realpathSync } from 'node:fs';
import { CliError } from '../cli/CliError.js';
import { note, print, printable } from '../cli/terminal.js';
import { replaceFile } from './replaceFile.js';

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

/** Writes a result to a file, whole or not at all, or else to stdout. Both get the same bytes. */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === '-') return print(text);
  replaceFile(path, `${printable(text)}\n`);
  note(`Wrote ${path}.`);
}
