import { causeOf, CliError } from '../cli/CliError.js';
import { readText } from './readText.js';

function explain(text: string, error: unknown): string {
  if (text.trim() === '') return 'is empty';
  if (/^(<{7}|>{7}) /m.test(text)) return 'has an unresolved merge conflict';
  if (/^\s*</.test(text)) return 'is HTML or XML, not JSON';
  if (!/^\s*[[{]/.test(text)) return 'is not JSON';
  const cause = causeOf(error);
  const position = Number(/at position (\d+)/.exec(cause)?.[1] ?? Number.NaN);
  if (/Unexpected end|Unterminated/.test(cause) || position >= text.trimEnd().length) {
    return 'is cut off: its JSON ends too early';
  }
  if (Number.isNaN(position)) return `is not valid JSON: ${cause.replace(/, .*/, '')}`;
  const line = text.slice(0, position).split(/\r\n?|\n/).length;
  return `is not valid JSON at line ${line}: ${cause.replace(/( in JSON)? at position.*/, '')}`;
}

/** The value in a JSON file. `fix` says how to get a sound file in place of a broken one. */
export function readJson(
  path: string,
  fix = 'Restore it, or write it again.',
  revive?: (key: string, value: unknown) => unknown,
): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text, revive);
  } catch (error) {
    throw new CliError(`${path} ${explain(text, error)}. ${fix}`);
  }
}
