import { createHash } from 'node:crypto';
import type { Dialect } from '../config/types.js';
import { takesUnicode, type Edit } from '../files/editBytes.js';
import type { EncodedText } from '../files/readText.js';
import { toAttributes, type Site } from '../infer/toAttributes.js';
import type { Proposal } from '../infer/types.js';
import { insertAttributes, quoteOf, type Style } from '../markup/insertAttributes.js';
import type { Markup } from '../markup/tree.js';
import type { AnnotationReport, SkippedFile } from './types.js';

/** A proposal, with what is needed to show it and to write it. */
export interface Item {
  proposal: Proposal;
  site: Site;
  /** Where the element starts in the text. */
  start: number;
  /** What `--ai` may send of it. Absent if a model has nothing to add. */
  facts?: Record<string, string | string[] | undefined> | undefined;
  isHighRisk?: boolean | undefined;
}

export interface FilePlan {
  path: string;
  hash: string;
  text: string;
  encoding: string;
  style: Style;
  items: Item[];
}

/** A report, with what is needed to show it and to write it. */
export interface Plan {
  dialect: Dialect;
  coverage: AnnotationReport['coverage'];
  files: FilePlan[];
  skipped: SkippedFile[];
}

export const hashOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export function startFilePlan(path: string, file: EncodedText, markup: Markup): FilePlan {
  const isAscii = markup.language === 'html' ? !takesUnicode(file) : !/^utf/i.test(file.encoding);
  return {
    path,
    hash: hashOf(file.bytes),
    text: file.text,
    encoding: file.encoding,
    style: { quote: quoteOf(markup), isAscii },
    items: [],
  };
}

export const editOf = ({ proposal, site }: Item, { style }: FilePlan, dialect: Dialect): Edit =>
  insertAttributes(site, toAttributes(proposal, site, dialect), style);

export const proposalsOf = ({ files }: Plan): Proposal[] =>
  files.flatMap(({ items }) => items.map(({ proposal }) => proposal));

export const toReport = ({ dialect, coverage, files, skipped }: Plan): AnnotationReport => ({
  formatVersion: 1,
  dialect,
  coverage,
  files: files.map(({ path, hash, items }) => ({
    path,
    hash,
    proposals: items.map(({ proposal }) => proposal),
  })),
  skipped,
});
