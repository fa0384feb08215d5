import { getFormat } from '../../display/getFormat.js';
import type { FileMessages } from './fileMessages.js';

export interface FileLimits {
  accept: string | undefined;
  maxSize: number | undefined;
  maxFiles: number;
}

const UNITS = ['kilobyte', 'megabyte', 'gigabyte'];

/** Dropped folders, which arrive looking like files. */
export const folders = /* @__PURE__ */ new WeakSet<File>();

/** A size in powers of 1,000. Rounding a file's size up and a limit down keeps the two from reading alike. */
export function writeSize(bytes: number, locale: string | undefined, round = Math.ceil): string {
  const power = Math.min(Math.max(Math.floor(Math.log10(bytes) / 3), 1), UNITS.length);
  const tenths = round(bytes / 10 ** (power * 3 - 1));
  return getFormat(Intl.NumberFormat, locale, { style: 'unit', unit: UNITS[power - 1] }).format(tenths / 10);
}

const typesOf = (accept: string | undefined) => accept?.toLowerCase().match(/[^\s,]+/g) ?? [];

/** `accept` as people read it: `.pdf,image/png` gives "PDF, PNG". */
export function writeTypes(accept: string | undefined): string {
  const names = typesOf(accept).map((type) =>
    type.endsWith('/*') ? type.slice(0, -2) : type.replace(/^.*[./]|\+.*/g, '').toUpperCase(),
  );
  return [...new Set(names)].join(', ');
}

function isAccepted({ name, type }: File, wanted: string) {
  if (wanted.endsWith('/*')) return wanted === '*/*' || type.startsWith(wanted.slice(0, -1));
  // The system may not know a file's type, and Windows calls a CSV file a spreadsheet.
  return type.split(';')[0] === wanted || name.toLowerCase().endsWith(wanted.replace(/^.*\//, '.'));
}

/** What is wrong with one file, if anything. */
export function checkFile(
  file: File,
  { accept, maxSize = Infinity }: FileLimits,
  locale: string | undefined,
  words: FileMessages,
): string | undefined {
  const types = typesOf(accept);
  if (folders.has(file)) return words.fileIsFolder(file.name);
  if (types.length > 0 && !types.some((type) => isAccepted(file, type))) {
    return words.fileWrongType(file.name, writeTypes(accept));
  }
  if (file.size <= maxSize) return undefined;
  return words.fileTooLarge(file.name, writeSize(file.size, locale), writeSize(maxSize, locale, Math.floor));
}

/** Everything that is wrong with a choice of files, or empty text. */
export function checkFiles(
  files: File[],
  limits: FileLimits,
  locale: string | undefined,
  words: FileMessages,
): string {
  const faults = files.flatMap((file) => checkFile(file, limits, locale, words) ?? []);
  if (files.length > limits.maxFiles) faults.push(words.fileTooMany(limits.maxFiles));
  return faults.join(' ');
}
