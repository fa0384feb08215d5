import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { CliError } from '../cli/CliError.js';
import { readText } from './readText.js';

/** Parses JSON as people edit it, with comments and trailing commas. An empty text gives no tree. */
export function parseJsonc(path: string, text: string): Node | undefined {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return tree;
  const line = text.slice(0, first.offset).split(/\r\n?|\n/).length;
  const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  throw new CliError(`${path} is not valid JSON at line ${line}: ${cause.toLowerCase()}. Correct that line.`);
}

/** A value that is one of a few words is read in any letter case and with stray spaces, as a flag's is. */
function tidyWord(key: string, value: unknown) {
  if (typeof value !== 'string' || !/^(dialect|level|provider|type|risk)$/.test(key)) return value;
  return value
    .trim()
    .toLowerCase()
    .replace(/^a+$/, (grade) => grade.toUpperCase());
}

/** The value in a JSON file that people edit, or `undefined` if it is empty. */
export function readJsonc(path: string): unknown {
  const tree = parseJsonc(path, readText(path));
  return tree && JSON.parse(JSON.stringify(getNodeValue(tree)), tidyWord);
}
