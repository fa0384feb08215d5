import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { CliError } from '../cli/CliError.js';
import { note } from '../cli/terminal.js';
import { fileError } from './fileError.js';

const MOST_BYTES = 20 * 2 ** 20;

/** Reads in chunks, so the limit holds for a pipe too, which has no size to ask for. */
export function readBytes(path: string): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    while (size <= MOST_BYTES) {
      const chunk = Buffer.allocUnsafe(2 ** 16);
      const length = readSync(file, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
  throw new CliError(
    `${path} is larger than the limit of 20 MB for an input file. Split it, or leave it out.`,
  );
}

/** HTML and JSON start with an ASCII character, whose zero byte gives away UTF-16 that has no mark. */
function unmarkedUtf16([first, second]: Buffer) {
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : undefined;
}

/** A file's text, with the bytes that it was decoded from. */
export interface EncodedText {
  text: string;
  bytes: Buffer;
  encoding: string;
}

type Declared = (bytes: Uint8Array) => string;

/** The encoding that an HTML file names in a `meta` tag, or else UTF-8. */
export const declaredInHtml: Declared = (bytes) => {
  // The package has no types of its own.
  const sniff = createRequire(import.meta.url)('html-encoding-sniffer') as (
    bytes: Uint8Array,
    options: { defaultEncoding: string },
  ) => string;
  return sniff(bytes, { defaultEncoding: 'UTF-8' });
};

/**
 * The text of a file, however it was saved. The bytes are trusted before `declared`, the encoding that the
 * text itself names, because editors convert a file and leave its declaration as it was.
 */
export function readEncodedText(path: string, declared?: Declared): EncodedText {
  const bytes = readBytes(path);
  if (/^(fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4))) {
    throw new CliError(`${path} is in UTF-32, which browsers do not read either. Save it as UTF-8.`);
  }
  let encoding: string | undefined =
    getBOMEncoding(bytes) ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (!encoding) {
    const named = declared?.(bytes) ?? 'utf-8';
    encoding = /^utf-8$/i.test(named) ? guess(path, bytes) : named;
  }
  return { text: new TextDecoder(encoding).decode(bytes).replace(/^\ufeff+/, ''), bytes, encoding };
}

export const readText = (path: string, declared?: Declared): string => readEncodedText(path, declared).text;

function guess(path: string, bytes: Buffer) {
  const text = new TextDecoder().decode(bytes);
  const at = text.indexOf('\ufffd');
  // Only its last character is broken: this is UTF-8 that was cut off.
  if (at === text.length - 1) return 'utf-8';
  const line = text.slice(0, at).split('\n').length;
  // Text in a code page is hardly ever valid UTF-8 by chance. So if most non-ASCII characters decode, it is UTF-8.
  const broken = text.split('\ufffd').length - 1;
  if (text.replace(/\p{ASCII}/gu, '').length > 2 * broken) {
    note(
      `${path}:${line} has a byte that is not UTF-8, and is read with \ufffd in its place. Correct that character.`,
    );
    return 'utf-8';
  }
  note(
    `${path}:${line} is not UTF-8, and the file names no other encoding, so it is read as Windows-1252. If its letters come out wrong, save it as UTF-8.`,
  );
  return 'windows-1252';
}
