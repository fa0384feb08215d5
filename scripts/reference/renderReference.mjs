import ts from 'typescript';
import { readMembers, tidy } from './readMembers.mjs';

/** @import { Export } from './readExports.mjs' */

const NOTE = '<!-- Generated from the types and their doc comments by `npm run reference`. Do not edit. -->';

/** Groups of props that many components take. Each is listed once, and linked to from the others. */
const SHARED = ['ContractProps', 'SafetyProps'];

/** @param {string} text */
const cell = (text) => text.replaceAll('|', '\\|');
/** @param {string} text */
const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
/** @param {Export} item */
const link = ({ name, folder }) => `[\`${name}\`](${folder}.md#${name.toLowerCase()})`;

/**
 * The pages of the reference, by path.
 * @param {{ checker: ts.TypeChecker, exports: Export[] }} api
 * @returns {Map<string, string>}
 */
export function renderReference({ checker, exports }) {
  /** @param {Export} item */
  const typeOf = ({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol);
  /** The type of a component's props, which is described together with the component. @param {Export} item */
  const propsOf = ({ name, entry, isValue }) =>
    exports.find((other) => isValue && other.entry === entry && other.name === `${name}Props`);
  const groups = exports
    .filter(({ name }) => SHARED.includes(name))
    .map((item) => ({ item, members: readMembers(typeOf(item), checker) }));

  /** @param {ts.Type} type @param {string} owner */
  function renderMembers(type, owner) {
    let members = readMembers(type, checker);
    const names = new Set(members.map(({ name }) => name));
    const included = groups.filter(
      (group) =>
        group.item.name !== owner &&
        /Props$|Options$/.test(owner) &&
        group.members.filter(({ name }) => names.has(name)).length > group.members.length * 0.9,
    );
    const inherited = included.flatMap((group) => group.members);
    members = members.filter(
      ({ name, declaration }) =>
        !/^(data-ai|axag)-/.test(name) && !inherited.some((shared) => shared.declaration === declaration),
    );
    const rows = members.map(
      ({ name, type: text, isRequired, description }) =>
        `| \`${name}${isRequired ? '' : '?'}\` | ${cell(code(text))} | ${cell(description)} |`,
    );
    return [
      rows.length > 0 && ['| Name | Type | Description |', '| --- | --- | --- |', ...rows].join('\n'),
      included.length > 0 && `It also takes ${included.map(({ item }) => link(item)).join(' and ')}.`,
    ];
  }

  /** @param {Export} item */
  function renderValue(item) {
    const props = propsOf(item);
    if (props) {
      const more = props.description.replace(`The props of \`${item.name}\`. `, '');
      const isPlain = props.description === `The props of \`${item.name}\`.`;
      return [
        `Props: \`${props.name}\`.${isPlain ? '' : ` ${more}`}`,
        ...renderMembers(typeOf(props), props.name),
      ];
    }
    const type = checker.getTypeOfSymbol(item.symbol);
    const isClass = type.getConstructSignatures().length > 0;
    const calls = (isClass ? type.getConstructSignatures() : type.getCallSignatures()).map((signature) => {
      const text = checker.signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation);
      return code(`${isClass ? 'new ' : ''}${item.name}${tidy(text)}`);
    });
    return [...calls, ...renderMembers(isClass ? typeOf(item) : type, item.name)];
  }

  /** @param {Export} item */
  function renderType(item) {
    const type = typeOf(item);
    const forms = type.isUnion() ? type.types : [type];
    if (forms.every((form) => form.isStringLiteral()))
      return [`One of ${forms.map(({ value }) => `\`'${value}'\``).join(', ')}.`];
    const alias = item.symbol.declarations?.find(ts.isTypeAliasDeclaration);
    const members = renderMembers(type, item.name);
    // A table would hide which keys of a union go together.
    const isShownAsWritten = alias && (ts.isUnionTypeNode(alias.type) || !members.some(Boolean));
    return isShownAsWritten ? [code(tidy(alias.type.getText()))] : members;
  }

  /** @param {Export} item */
  function renderExport(item) {
    const first = exports.find(({ symbol, folder }) => symbol === item.symbol && isHome(symbol, folder));
    const body =
      first && first.folder !== item.folder
        ? [`See ${link(first)}.`]
        : item.isValue
          ? renderValue(item)
          : renderType(item);
    return [`### ${item.name}`, item.description, ...body];
  }

  const described = new Set(exports.map(propsOf));
  const listed = exports
    .filter((item) => !described.has(item))
    .toSorted((a, b) => Number(b.isValue) - Number(a.isValue) || a.name.localeCompare(b.name, 'en'));
  const entries = [...new Set(exports.map(({ entry }) => entry))];
  /** @param {string} entry */
  const itemsOf = (entry) => listed.filter((item) => item.entry === entry);
  /** @param {(string | false)[]} blocks */
  const toPage = (blocks) => `${[NOTE, ...blocks].filter(Boolean).join('\n\n')}\n`;

  const index = [
    '# Reference',
    'Every export, by the name that you import it from. A `?` marks an optional prop or key. Components also take the props of the HTML element that they render, and every [`data-ai-*` attribute](../contract.md#attributes).',
    ...entries.flatMap((entry) => [`## ${entry}`, itemsOf(entry).map(link).join(' ')]),
  ];
  const pages = new Map([['docs/reference/README.md', toPage(index)]]);
  for (const folder of new Set(exports.map((item) => item.folder))) {
    const sections = entries
      .filter((entry) => itemsOf(entry)[0]?.folder === folder)
      .flatMap((entry) => [`## From \`${entry}\``, ...itemsOf(entry).flatMap(renderExport)]);
    pages.set(`docs/reference/${folder}.md`, toPage([`# Reference: ${folder}`, ...sections]));
  }
  return pages;
}

/**
 * Whether a symbol is declared in this package, as opposed to being exported again from another.
 * @param {ts.Symbol} symbol
 * @param {string} folder
 */
function isHome(symbol, folder) {
  return symbol.declarations?.[0]?.getSourceFile().fileName.includes(`/packages/${folder}/src/`);
}
