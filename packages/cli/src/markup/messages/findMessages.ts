import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findAbove } from '../../files/findAbove.js';
import { readJsonc } from '../../files/readJsonc.js';
import { readText } from '../../files/readText.js';
import { childrenOf, literalOf, pathOf, type Node } from '../jsx/syntax.js';
import type { Messages } from './wordsOfKey.js';

type Entry = [key: string, message: string];
type ParseScript = (path: string, text: string) => unknown;

const ENGLISH = /^(\w+\.)?(en([-_](us|gb))?|english\w*)$/i;
const NOT_THE_APP = /^(\..*|node_modules|dist|build|out|coverage|vendor)$/;
const DEPTH = 7;

/** Files such as `locales/en.json`, `i18n/en-US.ts` and `locales/en/users.json`. */
function englishFilesIn(folder: string, isEnglish = false, depth = 0): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      const isSkipped = NOT_THE_APP.test(entry.name) || depth === DEPTH;
      return isSkipped ? [] : englishFilesIn(path, isEnglish || ENGLISH.test(entry.name), depth + 1);
    }
    const stem = /^(.*)\.(json|[jt]s)$/.exec(entry.name)?.[1];
    return stem && entry.isFile() && (isEnglish || ENGLISH.test(stem)) ? [path] : [];
  });
}

function entriesOfJson(value: unknown, key: string): Entry[] {
  if (typeof value === 'string') return [[key, value]];
  return Object.entries(value ?? {}).flatMap(([name, inner]) => entriesOfJson(inner, `${key}.${name}`));
}

function entriesOfScript(node: Node, key: string): Entry[] {
  if (node.type !== 'Property') return childrenOf(node).flatMap((child) => entriesOfScript(child, key));
  const name = `${key}.${literalOf(node.key) ?? pathOf(node.key)}`;
  const message = literalOf(node.value);
  return message === undefined ? entriesOfScript(node.value, name) : [[name, message]];
}

/** A file's messages. Their keys start with its name, which may be their namespace. */
function entriesOf(path: string, parse: ParseScript): Entry[] {
  const stem = `.${basename(path).replace(/\..*/, '')}`;
  try {
    return path.endsWith('.json')
      ? entriesOfJson(readJsonc(path), stem)
      : entriesOfScript(parse(path, readText(path)) as Node, stem);
  } catch {
    // The words in a key will do in place of its message.
    return [];
  }
}

const lastPartOf = (key: string) => key.slice(key.lastIndexOf('.') + 1);

function readMessages(root: string, parse: ParseScript): Messages {
  const byLastPart = new Map<string, Entry[]>();
  for (const [written, message] of englishFilesIn(root).flatMap((path) => entriesOf(path, parse))) {
    const key = written.replace(/\.(defaultMessage|message)$/, '');
    const alike = byLastPart.get(lastPartOf(key)) ?? [];
    alike.push([key, message]);
    byLastPart.set(lastPartOf(key), alike);
  }
  return (asked) => {
    // The code may leave out the start of a key, which is its namespace.
    const end = `.${asked.replace(':', '.')}`;
    const found = byLastPart.get(lastPartOf(end))?.filter(([key]) => key.endsWith(end)) ?? [];
    const whole = found.filter(([key]) => key.lastIndexOf('.', key.length - end.length - 1) === 0);
    const [message, other] = new Set((whole.length > 0 ? whole : found).map(([, text]) => text));
    return other === undefined ? message : undefined;
  };
}

/** Makes a function that gives the English messages of a file's package. They are read when the first is asked for. */
export function createMessageFinder(parse: ParseScript): (path: string) => Messages {
  const packages = new Map<string, Messages>();
  return (path) => {
    let messages: Messages | undefined;
    function load(): Messages {
      const root = findAbove(dirname(path), 'package.json');
      if (!root) return () => undefined;
      const found = packages.get(root) ?? readMessages(root, parse);
      packages.set(root, found);
      return found;
    }
    return (key) => (messages ??= load())(key);
  };
}
