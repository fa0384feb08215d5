import { CliError } from '../cli/CliError.js';
import { importPeer } from '../cli/importPeer.js';
import { declaredInHtml, readEncodedText, type EncodedText } from '../files/readText.js';
import { readHtml } from './html/readHtml.js';
import { readJsx } from './jsx/readJsx.js';
import { createMessageFinder } from './messages/findMessages.js';
import type { Messages } from './messages/wordsOfKey.js';
import { positionsIn, type Position } from './positions.js';
import type { Language, Markup } from './tree.js';

/** A file that cannot be parsed. The message does not name it. */
export class ParseFailure extends CliError {
  position: Position | undefined;
  constructor(cause: string, position?: Position) {
    super(`it does not parse${position ? ` at line ${position.line}` : ''}: ${cause.replace(/\.$/, '')}`);
    this.position = position;
  }
}

export function languageOf(path: string): Language | undefined {
  if (/\.x?html?$/i.test(path)) return 'html';
  return /\.([jt]sx|m?js)$/i.test(path) ? 'jsx' : undefined;
}

/** Most `.js` files hold no JSX, and are not worth parsing. */
export const mayHoldMarkup = (path: string, text: string): boolean =>
  !/js$/i.test(path) || /(return|=>|[=(?:&|,])[\s(]{0,200}<[A-Za-z>]/.test(text);

export const readSourceFile = (path: string): EncodedText =>
  readEncodedText(path, languageOf(path) === 'html' ? declaredInHtml : undefined);

export interface Parser {
  parse(path: string, text: string, messages?: Messages): Markup;
  /** Makes a function that finds the messages for a file. Only JSX has translations. */
  findMessages?(): (path: string) => Messages;
  /** Throws as `parse` would, and costs less. */
  check(path: string, text: string): void;
}

async function loadJsxParser(): Promise<Parser> {
  const { parseSync } = await importPeer('oxc-parser', 'Reading JSX and TSX', () => import('oxc-parser'));
  function check(path: string, text: string) {
    const result = parseSync(path, text, { lang: /\.tsx?$/i.test(path) ? 'tsx' : 'jsx' });
    const error = result.errors.find(({ severity }) => String(severity) === 'Error');
    if (error) throw new ParseFailure(error.message, positionsIn(text)(error.labels[0]?.start ?? 0));
    return result;
  }
  return {
    check,
    parse: (path, text, messages) => readJsx(check(path, text).program, text, messages),
    findMessages: () => createMessageFinder((path, text) => check(path, text).program),
  };
}

async function loadHtmlParser(): Promise<Parser> {
  const parse5 = await importPeer('parse5', 'Annotating HTML', () => import('parse5'));
  function parse(_path: string, text: string) {
    if (text.includes('\0')) throw new ParseFailure('it is not text');
    try {
      return readHtml(parse5, text);
    } catch (error) {
      throw error instanceof SyntaxError ? new ParseFailure(error.message) : error;
    }
  }
  return { parse, check: parse };
}

const loaders = { jsx: loadJsxParser, html: loadHtmlParser };
const loaded: Partial<Record<Language, Parser>> = {};

/** The parser of a language. It is an optional peer, so it is loaded only for a file that needs it. */
export async function parserOf(language: Language): Promise<Parser> {
  return (loaded[language] ??= await loaders[language]());
}

/** Why a file must be skipped, if `error` is about that file alone. Any other error is thrown again. */
export function reasonToSkip(error: unknown): string {
  if (error instanceof RangeError) return 'its elements are nested too deeply';
  if (error instanceof CliError) return error.message.replace(/\.$/, '');
  throw error;
}
