import { readConfig, toLevel } from '../config/readConfig.js';
import type { Edit } from '../files/editBytes.js';
import { inferElement, isGeneral } from '../infer/inferElement.js';
import { contextOf } from '../infer/inferMarkup.js';
import { siteOf, toAttributes } from '../infer/toAttributes.js';
import { insertAttributes, quoteOf } from '../markup/insertAttributes.js';
import { readJsx } from '../markup/jsx/readJsx.js';
import { lintMarkup } from './lintMarkup.js';

/** What an editor needs to know of a finding. */
export interface EditorFinding {
  code: string;
  message: string;
  range: [start: number, end: number];
  repair?: Edit | undefined;
  suggestion?: (Edit & { title: string }) | undefined;
}

/** Runs the rules on the ESTree syntax tree that a linter has made of a file, with the config nearest to the file. */
export function lintProgram(program: unknown, text: string, path: string): EditorFinding[] {
  const markup = readJsx(program, text);
  if (markup.elements.length === 0) return [];
  const config = readConfig([path]);
  const context = contextOf(path, markup, config);

  return lintMarkup(markup, { ...config, level: toLevel(config.level) }).findings.map((finding) => {
    const { code, message, fix, range, repair, element } = finding;
    let suggestion = finding.suggestion && {
      ...finding.suggestion,
      title: `Write ${finding.suggestion.text}`,
    };
    const kind = code === 'control-without-contract' ? context.recognize(element) : undefined;
    const guess =
      kind && !isGeneral(element, kind, context) ? inferElement(element, kind, context) : undefined;
    if (guess) {
      const site = siteOf(element, markup);
      const edit = insertAttributes(site, toAttributes(guess, site, config.dialect ?? 'data-ai'), {
        quote: quoteOf(markup),
        isAscii: false,
      });
      if (edit.text) suggestion = { ...edit, title: `Add ${edit.text.trim().replace(/\s+/g, ' ')}` };
    }
    return { code, message: `${message} ${fix}`, range, repair, suggestion };
  });
}
