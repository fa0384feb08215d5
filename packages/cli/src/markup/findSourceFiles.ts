import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ignore from 'ignore';
import type { Config } from '../config/types.js';
import { fileError } from '../files/fileError.js';
import { findAbove, foldersAbove, pathFrom } from '../files/findAbove.js';
import { readText } from '../files/readText.js';
import { languageOf } from './parseFile.js';

/** What is never the app's own markup. */
const NOT_THE_APP = /^(\..*|node_modules|__tests__|__mocks__)$|\.(test|spec|cy|stories|story|min)\.\w+$/;

/** Says whether a path is ignored (`true`), taken back by a `!` pattern (`false`), or neither. */
type Verdict = (path: string, isFolder: boolean) => boolean | undefined;

function verdictOf(folder: string, patterns: string | string[]): Verdict {
  const rules = ignore({ ignorecase: false }).add(patterns);
  return (path, isFolder) => {
    const inside = pathFrom(folder, path);
    if (!ignore.isPathValid(inside)) return undefined;
    const { ignored, unignored } = rules.test(isFolder ? `${inside}/` : inside);
    return ignored || (unignored ? false : undefined);
  };
}

function gitignoreIn(folder: string, name = '.gitignore'): Verdict[] {
  const path = join(folder, name);
  return existsSync(path) ? [verdictOf(folder, readText(path))] : [];
}

/** The ignore files above a folder, nearest first, up to the root of its repository or else of its package. */
function gitignoresAbove(folder: string): Verdict[] {
  const root = findAbove(folder, '.git') ?? findAbove(folder, 'package.json', '.gitignore');
  if (!root) return [];
  const above = foldersAbove(folder);
  return [
    ...above.slice(1, above.indexOf(root) + 1).flatMap((each) => gitignoreIn(each)),
    ...gitignoreIn(root, '.git/info/exclude'),
  ];
}

function* walk(folder: string, outer: Verdict[], excluded: Verdict[]): Generator<string> {
  const verdicts = [...gitignoreIn(folder), ...outer];
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw fileError('read', folder, error);
  }
  for (const entry of entries) {
    const isFolder = entry.isDirectory();
    // A link is not followed: it may lead out of the project.
    if (NOT_THE_APP.test(entry.name) || !(isFolder || (entry.isFile() && languageOf(entry.name)))) continue;
    const path = join(folder, entry.name);
    const said = [...excluded, ...verdicts].map((verdict) => verdict(resolve(path), isFolder));
    if (said.find((each) => each !== undefined)) continue;
    if (isFolder) yield* walk(path, verdicts, excluded);
    else yield path;
  }
}

function filesOf(target: string, { folder, exclude = [] }: Config): string[] {
  try {
    if (!statSync(target).isDirectory()) return [target];
  } catch (error) {
    throw fileError('read', target, error);
  }
  // A folder that was asked for by name is read, even if it is ignored.
  const allows = (verdict: Verdict) => !verdict(resolve(target), true);
  return [
    ...walk(target, gitignoresAbove(target).filter(allows), [verdictOf(folder, exclude)].filter(allows)),
  ];
}

/**
 * The files that were named, and the HTML, JSX and TSX files in the folders that were named, each once. In a
 * folder, tests, stories and whatever git ignores or the config excludes are left out.
 */
export function findSourceFiles(targets: readonly string[], config: Config): string[] {
  const files = targets.flatMap((target) => filesOf(target, config));
  return [...new Map(files.map((path) => [realpathSync(path), path])).values()];
}
