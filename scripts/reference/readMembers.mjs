import ts from 'typescript';
import { describe } from './readExports.mjs';

/**
 * @typedef {object} Member A prop, an option or a method.
 * @property {string} name
 * @property {string} type
 * @property {boolean} isRequired
 * @property {string} description
 * @property {ts.Declaration | undefined} declaration
 */

/** @param {ts.Node | undefined} node */
export const isOurs = (node) =>
  node !== undefined && !node.getSourceFile().fileName.includes('/node_modules/');

/**
 * Source text on one line, without its comments and the `| undefined` of optional members.
 * @param {string} text
 */
export const tidy = (text) =>
  text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ \| undefined(?=;|,| }|$)/g, '')
    .replace(/([(<]) |,? ([)>])(?<!=>)/g, '$1$2')
    .replace(/^ ?\| /, '')
    .replace(/^\((\(.*=>.*)\)$/, '$1');

/**
 * A member's type as its author wrote it, which is easier to read than what the checker expands it to.
 * @param {ts.Symbol} member
 * @param {ts.TypeChecker} checker
 */
function typeOf(member, checker) {
  const declaration = member.declarations?.find(isOurs);
  const isWritten = declaration && ts.isPropertySignature(declaration) && declaration.type;
  if (isWritten) return tidy(isWritten.getText());
  return tidy(
    checker.typeToString(checker.getTypeOfSymbol(member), undefined, ts.TypeFormatFlags.NoTruncation),
  );
}

/**
 * The members of a type that our packages declare, which leaves out the hundreds of native props.
 * For a union, these are the members of all its forms.
 * @param {ts.Type} type
 * @param {ts.TypeChecker} checker
 * @returns {Member[]}
 */
export function readMembers(type, checker) {
  const forms = type.isUnion() ? type.types : [type];
  const symbols = forms.flatMap((form) =>
    checker.getPropertiesOfType(form).filter(({ declarations }) => declarations?.some(isOurs)),
  );
  return [...new Set(symbols.map(({ name }) => name))].map((name) => {
    const twins = symbols.filter((symbol) => symbol.name === name);
    const types = new Set(twins.map((twin) => typeOf(twin, checker)));
    if (types.size > 1) types.delete('never');
    const text = twins.map((twin) => describe(twin, checker)).find(Boolean) ?? '';
    const initial = twins[0]?.getJsDocTags(checker).find((tag) => tag.name === 'default');
    return {
      name,
      type: [...types].join(' | '),
      isRequired:
        twins.length === forms.length && twins.every(({ flags }) => !(flags & ts.SymbolFlags.Optional)),
      description: initial ? `${text} Default: \`${ts.displayPartsToString(initial.text)}\`.` : text,
      declaration: twins[0]?.declarations?.find(isOurs),
    };
  });
}
