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

function decode(route: string) {
  try {
    return decodeURI(route);
  } catch {
    return route;
  }
}

/** `/admin` leaves out that page and all below it, as a path or as a hash route. `*` stands for any text. */
export function excluding(patterns: string[]): (route: string) => boolean {
  const globs = patterns.flatMap((pattern) => {
    const path = decode(pattern.replace(/^https?:\/\/[^/]*/i, '').replaceAll('\\', '/'));
    const glob = `/${path.replace(/^\.?\/?(#!?\/?)?|\/$/g, '')}`;
    return [glob, `${glob}/*`, `${glob}?*`].map((each) => each.split(/\*+/));
  });
  return (route) => {
    const [path = '', hash] = decode(route).split(/#!?\/?/);
    const texts = hash === undefined ? [path] : [path, `/${hash}`, `${path}#/${hash}`];
    return texts.some((text) => globs.some((glob) => fits(text, glob)));
  };
}
