import { existsSync, statSync } from 'node:fs';
import { CliError } from '../cli/CliError.js';
import { showProgress } from '../cli/progress.js';
import { note } from '../cli/terminal.js';
import type { Config } from '../config/types.js';
import { pathFrom } from '../files/findAbove.js';
import { lintMarkup, type LintOptions } from '../lint/lintMarkup.js';
import { findSourceFiles } from '../markup/findSourceFiles.js';
import { describeElement } from '../markup/labelOf.js';
import {
  languageOf,
  mayHoldMarkup,
  ParseFailure,
  parserOf,
  readSourceFile,
  reasonToSkip,
  type Parser,
} from '../markup/parseFile.js';
import { positionsIn } from '../markup/positions.js';
import type { PageCheck } from '../page/check.js';
import { excluding } from '../sources/exclude.js';
import { findHtmlFiles } from '../sources/findHtmlFiles.js';
import type { PlacedFinding } from './report.js';

export interface CheckedSource extends Omit<PageCheck, 'findings'> {
  findings: PlacedFinding[];
}

function holdsPages(folder: string) {
  try {
    return findHtmlFiles(folder).length > 0;
  } catch (error) {
    if (error instanceof CliError) return false;
    throw error;
  }
}

/** The path and the text of each file with JSX in a target. */
function readSourcesIn(
  target: string,
  config: Config,
  isExcluded: (route: string) => boolean,
): [string, string][] {
  const paths = existsSync(target) ? findSourceFiles([target], config) : [];
  return paths.flatMap((path) => {
    const routes = [path, pathFrom(target, path)].map((route) => `/${route.replaceAll('\\', '/')}`);
    // A script of this size is a bundle, which a folder of built pages may hold.
    const isBundle = /js$/i.test(path) && statSync(path).size > 2 ** 19;
    if (languageOf(path) !== 'jsx' || isBundle || routes.some(isExcluded)) return [];
    const { text } = readSourceFile(path);
    return mayHoldMarkup(path, text) ? [[path, text]] : [];
  });
}

function checkFile(
  page: string,
  text: string,
  parser: Parser,
  options: LintOptions,
): CheckedSource | undefined {
  try {
    const markup = parser.parse(page, text);
    if (markup.elements.length === 0 && /js$/i.test(page)) return undefined;
    const check = lintMarkup(markup, options);
    const positionOf = positionsIn(text);
    const findings = check.findings.map(({ range, element, severity, code, message, fix }) => {
      const described = describeElement(element, /button|^a$|link/i.test(element.tag));
      return { page, ...positionOf(range[0]), element: described, severity, code, message, fix };
    });
    return { ...check, findings };
  } catch (error) {
    const message = `This file was not checked, since ${reasonToSkip(error)}.`;
    const position = error instanceof ParseFailure ? error.position : undefined;
    const fix = 'Correct it, or leave it out with --exclude.';
    const finding = {
      page,
      ...position,
      element: 'the file',
      severity: 'error',
      code: 'syntax-error',
      message,
      fix,
    } as const;
    return { findings: [finding], controls: 0, covered: 0, annotated: 0, axag: 0 };
  }
}

/** Checks the JSX and TSX among the targets. `pages` are the targets that are left: URLs, and what holds HTML. */
export async function checkSources(
  targets: string[],
  config: Config,
  options: LintOptions & { exclude: string[] },
): Promise<{ checked: CheckedSource[]; pages: string[] }> {
  const found = targets.map((target) => readSourcesIn(target, config, excluding(options.exclude)));
  const sources = new Map(found.flat());
  if (sources.size === 0) return { checked: [], pages: targets };
  const isFolder = (target: string) => statSync(target, { throwIfNoEntry: false })?.isDirectory();
  const pages = targets.filter((target, index) =>
    isFolder(target) ? holdsPages(target) : found[index]?.length === 0,
  );

  const parser = await parserOf('jsx').catch((error: unknown) => {
    // A folder of pages is still checked without the parser, even if it also holds JSX.
    if (!(error instanceof CliError) || pages.length < targets.length) throw error;
    note(`Only the HTML is checked. ${error.message}`);
  });
  if (!parser) return { checked: [], pages };
  const onProgress = showProgress('Checking');
  const checked = [...sources].flatMap(([path, text], index) => {
    onProgress(index, sources.size);
    return checkFile(path, text, parser, options) ?? [];
  });
  onProgress(sources.size, sources.size);
  return { checked, pages: checked.length > 0 ? pages : targets };
}
