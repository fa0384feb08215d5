import { decodeOrKeep } from '../format/mask.js';

/** Whether the pieces occur in order, the first at the start and the last at the end. */
function fits(text: string, [first = '', ...rest]: string[]) {
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const piece of rest) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}

/** `/admin` leaves out that page and all below it, as a path or as a hash route. `*` stands for any text. */
export function excluding(patterns: string[]): (route: string) => boolean {
  const globs = patterns.flatMap((pattern) => {
    const path = decodeOrKeep(pattern.replace(/^https?:\/\/[^/]*/i, '').replaceAll('\\', '/'), decodeURI);
    const glob = `/${path.replace(/^\.?\/?(#!?\/?)?|\/$/g, '')}`;
    return [glob, `${glob}/*`, `${glob}?*`].map((each) => each.split(/\*+/));
  });
  return (route) => {
    const [path = '', hash] = decodeOrKeep(route, decodeURI).split(/#!?\/?/);
    const texts = hash === undefined ? [path] : [path, `/${hash}`, `${path}#/${hash}`];
    return texts.some((text) => globs.some((glob) => fits(text, glob)));
  };
}
