import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import type { EncodedText } from './readText.js';

/** Text to put in place of a range of a file's text. An empty range inserts. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Whether a file can take any character. Plain ASCII may be served in any encoding, so it cannot. */
export const takesUnicode = ({ bytes, encoding }: EncodedText): boolean =>
  /^utf-16/i.test(encoding) || (/^utf-8/i.test(encoding) && !isAscii(bytes));

/** The line ending that a text uses. */
export const lineEndingOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

export function editText(text: string, edits: Edit[]): string {
  let done = 0;
  const pieces = edits
    .toSorted((a, b) => a.start - b.start)
    .map((edit) => {
      const kept = text.slice(done, edit.start);
      done = edit.end;
      return kept + edit.text;
    });
  return pieces.join('') + text.slice(done);
}

/** Makes a function that finds the byte at each place in the text. It must be given the places in order. */
function byteFinder({ text, bytes, encoding }: EncodedText): (place: number) => number {
  // Counted from the end, since the text lacks the byte order mark.
  if (/^utf-16/i.test(encoding)) return (place) => (bytes.length & ~1) - 2 * (text.length - place);
  if (/^utf-8/i.test(encoding) && isUtf8(bytes)) {
    let [done, byte] = [0, bytes.length - Buffer.byteLength(text)];
    return (place) => {
      byte += Buffer.byteLength(text.slice(done, place));
      done = place;
      return byte;
    };
  }
  // A code page, or UTF-8 with a stray byte: decode until the character at the place comes out. Edits start and
  // end before an ASCII character, which is the one byte that was read last.
  const decoder = new TextDecoder(encoding);
  let [decoded, byte] = [0, 0];
  return (place) => {
    if (place === text.length) return bytes.length;
    while (decoded <= place && byte < bytes.length) {
      decoded += decoder.decode(bytes.subarray(byte, ++byte), { stream: true }).length;
    }
    return byte - 1;
  };
}

function encode(text: string, encoding: string) {
  const bytes = Buffer.from(text, /^utf-16/i.test(encoding) ? 'utf16le' : 'utf8');
  return /^utf-16be/i.test(encoding) ? bytes.swap16() : bytes;
}

/** A file's bytes after some edits. The bytes between the edits are copied, never encoded again. */
export function editBytes(file: EncodedText, edits: Edit[]): Buffer {
  const byteAt = byteFinder(file);
  let done = 0;
  const pieces = edits
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ start, end, text }) => {
      const kept = file.bytes.subarray(done, byteAt(start));
      done = byteAt(end);
      return [kept, encode(text, file.encoding)];
    });
  return Buffer.concat([...pieces, file.bytes.subarray(done)]);
}
