import { accessSync, constants, statSync } from 'node:fs';
import { CliError } from '../cli/CliError.js';
import { createBackUp } from '../files/backUp.js';
import { editBytes, editText, type Edit } from '../files/editBytes.js';
import { fileError } from '../files/fileError.js';
import { readBytes } from '../files/readText.js';
import { replaceFile } from '../files/replaceFile.js';
import { languageOf, parserOf, reasonToSkip, type Parser } from '../markup/parseFile.js';
import { editOf, hashOf, type FilePlan, type Plan } from './plan.js';
import { CHANGED } from './planReport.js';
import type { AppliedAnnotations, ApplyOptions } from './types.js';

/** Files are replaced by a rename, which would also succeed on a read-only file. So check first. */
function assertWritable(path: string) {
  try {
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
  if ((statSync(path).mode & 0o222) === 0) throw new CliError('it is read-only');
}

function toBytes({ path, hash, text, encoding }: FilePlan, edits: Edit[], parser: Parser) {
  const bytes = readBytes(path);
  if (hashOf(bytes) !== hash) throw new CliError(CHANGED);
  assertWritable(path);
  parser.check(path, editText(text, edits));
  return editBytes({ text, bytes, encoding }, edits);
}

/** Inserts the attributes of the accepted proposals. Each file is written whole, or named and left as it is. */
export async function writePlan(
  { files, dialect, skipped }: Plan,
  { backup = true, dryRun = false }: ApplyOptions,
  onProgress?: (done: number, total: number) => void,
): Promise<AppliedAnnotations> {
  const result: AppliedAnnotations = { written: [], skipped: [...skipped] };
  const backUp = createBackUp();
  for (const [index, file] of files.entries()) {
    onProgress?.(index, files.length);
    const { path, items } = file;
    const accepted = items.filter(({ proposal }) => proposal.accept);
    const edits = accepted.map((item) => editOf(item, file, dialect)).filter(({ text }) => text);
    if (edits.length === 0) continue;
    const parser = await parserOf(languageOf(path) ?? 'html');
    try {
      const bytes = toBytes(file, edits, parser);
      const copy = backup && !dryRun ? backUp(path) : undefined;
      if (!dryRun) replaceFile(path, bytes, { flush: false });
      result.written.push({ path, elements: edits.length, backup: copy });
    } catch (error) {
      result.skipped.push({ path, reason: reasonToSkip(error) });
    }
  }
  onProgress?.(files.length, files.length);
  return result;
}
