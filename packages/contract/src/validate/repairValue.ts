import { nearest } from './nearest.js';

/** The JSON array that a list in single quotes, or one of bare words, was meant to be. */
export function repairList(text: string): string | undefined {
  const items = text
    .trim()
    .replace(/^\[(.*)\]$/s, '$1')
    .split(',')
    .map((item) => /^(?:'([^']+)'|"([^"]+)"|([\w.:-]+))$/.exec(item.trim())?.slice(1).join(''));
  return items.includes(undefined) ? undefined : JSON.stringify(items);
}

/** The flag that was meant. Only `true` is guessed: an unreadable guard counts as true, and must not weaken. */
export function repairFlag(text: string): string | undefined {
  const word = text.trim().toLowerCase();
  return /^(yes|on|1)$/.test(word) ? 'true' : nearest(word, ['true']);
}
