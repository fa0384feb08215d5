import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { storageStateOption } from '../browser/openBrowser.js';
import { CliError } from '../cli/CliError.js';
import { countOf } from '../cli/command.js';
import type { Request } from '../page/inspect.js';
import { crawl } from './crawl.js';
import { excluding } from './exclude.js';
import { findHtmlFiles } from './findHtmlFiles.js';
import { readHtmlFile } from './readHtmlFile.js';
import type { Visit, Visits } from './visit.js';

/** The options of each command that reads pages. */
export const sourceOptions = {
  'max-pages': { value: 'count', description: 'The most pages to open in the browser (default 200)' },
  exclude: {
    value: 'path',
    multiple: true,
    description: 'Leave out a path and all below it; * is any text. May be repeated',
  },
  'storage-state': storageStateOption,
  timeout: { value: 'seconds', description: 'How long a page may take to finish loading (default 30)' },
} as const;

export interface SourceValues {
  'max-pages'?: string;
  exclude?: string[];
  'storage-state'?: string;
  timeout?: string;
}

/** A URL to open, or the path of a file or a folder. */
function toSource(operand: string): URL | string {
  if (existsSync(operand)) return operand;
  if (/^(localhost|[\w.-]+(?=:\d))(:\d+)?(\/|$)/i.test(operand)) {
    throw new CliError(`${operand} is no file, and a URL needs its scheme. Write http://${operand}`);
  }
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(operand)) return operand;
  const url = URL.canParse(operand) ? new URL(operand) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  if (url?.protocol === 'file:' && !url.host) return fileURLToPath(url);
  throw new CliError(`${operand} is not an http or https URL. Give one such as http://localhost:5173.`);
}

/** Reads every page that the operands name: files first, since a wrong path should not wait for a crawl. */
export async function readSources(
  operands: string[],
  values: SourceValues,
  request: Request,
): Promise<Visits> {
  if (operands.length === 0) {
    throw new CliError(
      'Give a URL, an HTML file or a folder to read, such as http://localhost:5173 or dist.',
    );
  }
  const options = {
    maxPages: countOf('--max-pages', values['max-pages'] ?? '200'),
    timeoutMs: countOf('--timeout', values.timeout ?? '30') * 1000,
    storageState: values['storage-state'],
    isExcluded: excluding(values.exclude ?? []),
  };
  const sources = [...new Set(operands)].map(toSource);
  const files = sources
    .flatMap((source) => (typeof source === 'string' ? findHtmlFiles(source) : []))
    .filter(
      ({ route, path }) =>
        !options.isExcluded(route) && !options.isExcluded(`/${path.replaceAll('\\', '/')}`),
    );

  const urls = sources.filter((source) => source instanceof URL);
  if (files.length + urls.length === 0) {
    throw new CliError('There is nothing to read: --exclude leaves out every file. Narrow it.');
  }

  const visits: Visit[] = [];
  for (const file of new Map(files.map((each) => [resolve(each.path), each])).values()) {
    visits.push(await readHtmlFile(file, request));
  }
  if (urls.length === 0) return { visits, incomplete: false };
  const crawled = await crawl(urls, request, options);
  return { ...crawled, visits: [...visits, ...crawled.visits] };
}
