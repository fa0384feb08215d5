import { ID } from './types.js';

const WORD = /[\p{L}\p{N}]/u;
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;

/** Lower case that keeps every character in its place. */
const fold = (text: string) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

function maskOne(text: string, id: string) {
  const [haystack, needle] = [fold(text), fold(id)];
  let masked = '';
  let done = 0;
  for (let at = haystack.indexOf(needle); at >= 0; at = haystack.indexOf(needle, Math.max(at + 1, done))) {
    const [before = '', after = ''] = [text[at - 1], text[at + id.length]];
    if (WORD.test(before) || WORD.test(after) || (before === '{' && after === '}')) continue;
    masked += text.slice(done, at) + ID;
    done = at + id.length;
  }
  return masked + text.slice(done);
}

/** Puts `{id}` wherever one of the ids stands as a whole word: on record 4, `edit-4` but not `edit-42`. */
export function maskIds(text: string, ids: readonly string[]): string {
  return ids
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .reduce(maskOne, text);
}

/** Whether a text has a shape that only generated keys have. */
export function isOpaqueKey(text: string): boolean {
  return UUID.test(text) || /^(?:[a-z]+[-_])?(?=[a-z]*\d[a-z]*\d)[a-z\d]{16,}$/i.test(text);
}

/** A part of an address as text. One that is not UTF-8, such as `caf%E9`, stays as it is. */
export function decodeOrKeep(text: string, decode = decodeURIComponent): string {
  try {
    return decode(text);
  } catch {
    return text;
  }
}

/** The path of an address with its hash route, if it has one. A query may hold anything, so it is left out. */
export function routeOf({ pathname, hash }: URL): string {
  const route = hash.replace(/\?.*/s, '');
  return pathname + (/^#!?\/?$/.test(route) ? '' : route);
}

/**
 * A route with `{id}` for each segment that names a record. On a record's own page, any segment with a digit is
 * taken for one, since the path may name the records above it too.
 */
export function maskRoute(route: string, ids: readonly string[], isRecord = false): string {
  const masked = maskIds(
    route,
    ids.filter((id) => id.includes('/')),
  );
  return masked.replace(/[^/#!]+/g, (segment) => {
    const [, stem = '', extension = ''] = /^(.*?)(\.x?html?)?$/is.exec(decodeOrKeep(segment)) ?? [];
    const isKey =
      /^\d+$/.test(stem) ||
      isOpaqueKey(stem) ||
      maskIds(stem, ids) !== stem ||
      (isRecord && /\d/.test(stem) && !/^(v\d+|2fa)$/i.test(stem));
    return isKey ? ID + extension : segment;
  });
}

/** The path that a contract gives a page: masked, and with no `index.html`. */
export function pathOfPage(route: string, recordIds: readonly string[] = []): string {
  return maskRoute(route, recordIds, recordIds.length > 0).replace(/\/index\.x?html?(?=#|$)/i, '/');
}
