import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import tsconfig from '../tsconfig.json' with { type: 'json' };

/** Every module that a package's `exports` offers to users. */
const entries = readdirSync('packages').flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8'));
  return Object.entries(exports)
    .filter(([path, target]) => target.types && !path.startsWith('./internal'))
    .map(([path]) => name + path.slice(1));
});
const fileOf = (entry) => resolve(tsconfig.compilerOptions.paths[entry][0]);

const { options } = ts.parseJsonConfigFileContent({ ...tsconfig }, ts.sys, process.cwd());
const program = ts.createProgram(entries.map(fileOf), options);
const checker = program.getTypeChecker();

const exported = entries.flatMap((entry) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
    .map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      return {
        line: `${entry} ${symbol.flags & ts.SymbolFlags.Value ? 'value' : 'type'} ${alias.name}`,
        isDocumented: symbol.getDocumentationComment(checker).length > 0,
      };
    }),
);

test('the public API is the pinned list: a line may be added to it, and never removed', () => {
  const pinned = readFileSync('test/exports.txt', 'utf8').trim().split(/\r?\n/);
  expect(exported.map(({ line }) => line).toSorted()).toEqual(pinned.toSorted());
});

test('every export has a doc comment', () => {
  expect(exported.filter(({ isDocumented }) => !isDocumented).map(({ line }) => line)).toEqual([]);
});
