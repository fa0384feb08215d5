import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

/**
 * @typedef {object} Export
 * @property {string} folder The folder of its package, such as `testing`.
 * @property {string} entry What users import it from, such as `@cortexui/testing/playwright`.
 * @property {string} name
 * @property {ts.Symbol} symbol
 * @property {boolean} isValue False for a type.
 * @property {string} description Its doc comment, on one line.
 */

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/**
 * A symbol's doc comment, on one line.
 * @param {ts.Symbol} symbol
 * @param {ts.TypeChecker} checker
 */
export const describe = (symbol, checker) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');

/**
 * Everything that the packages offer to users, read from their source.
 * @returns {{ checker: ts.TypeChecker, exports: Export[] }}
 */
export function readExports() {
  const tsconfig = readJson('tsconfig.json');
  const entries = readdirSync('packages').flatMap((folder) => {
    const { name, exports } = readJson(`packages/${folder}/package.json`);
    return Object.keys(exports)
      .filter((path) => exports[path].types && !path.startsWith('./internal'))
      .map((path) => `${name}${path.slice(1)}`)
      .map((entry) => ({ folder, entry, file: resolve(tsconfig.compilerOptions.paths[entry][0]) }));
  });
  const { options } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, process.cwd());
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();

  const exports = entries.flatMap(({ folder, entry, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${entry} has no module at ${file}. Check "paths" in tsconfig.json.`);
    return checker.getExportsOfModule(module).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const isValue = Boolean(symbol.flags & ts.SymbolFlags.Value);
      return { folder, entry, name: alias.name, symbol, isValue, description: describe(symbol, checker) };
    });
  });
  return { checker, exports };
}
