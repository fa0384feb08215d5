import { posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folders, packages } from './order.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TABLE = 'scripts/lint/order.mjs';
const IMPORTS =
  'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration';
const REACT = /^(react|react-dom|@base-ui\/react|@testing-library\/react)(\/|$)/;

/**
 * The package that a source file is in, and its folder directly under `src`, if any.
 * @param {string} path From the root of the project.
 */
function locate(path) {
  const [, name, folder] = /^(?:packages\/)?([^/]+)\/src\/(?:([^/]+)\/)?/.exec(path) ?? [];
  return name ? { name, folder } : undefined;
}

/** @typedef {NonNullable<ReturnType<typeof locate>>} Place */

/** @param {Place} place */
const rowOf = ({ name, folder }) => folders[name]?.findIndex((row) => folder && row.includes(folder));

/** @param {Place} place */
function checkListed(place) {
  if (!packages[place.name])
    return `The package ${place.name} has no place in the order. Add it to ${TABLE}.`;
  if (!place.folder || rowOf(place) !== -1) return undefined;
  return `The folder ${place.folder}/ has no place in the order of ${place.name}. Add it to ${TABLE}.`;
}

/**
 * @param {string} name
 * @param {string} source
 */
function checkPackageImport(name, source) {
  const { imports = [], react = false } = packages[name] ?? {};
  if (REACT.test(source) && !react) return `${name} works without React, so it may not import ${source}.`;
  if (!/^@?cortexui(\/|$)/.test(source)) return undefined;
  if (imports.some((each) => [`@cortexui/${each}`, `@cortexui/${each}/internal`].includes(source)))
    return undefined;
  return `${name} may not import ${source}. Of our packages it may import ${imports.join(', ') || 'none'}.`;
}

/**
 * @param {Place} from
 * @param {Place | undefined} to
 */
function checkFolderImport(from, to) {
  const row = rowOf(from);
  if (!from.folder || row === undefined || to?.name !== from.name || to.folder === from.folder)
    return undefined;
  const target = rowOf(to) ?? -1;
  if (target !== -1 && target < row) return undefined;
  const what = to.folder ? `${to.folder}/` : 'the files directly in src/';
  return `${from.folder}/ may not import ${what}: a folder imports only from the rows above its own in ${TABLE}. Move what both need to such a folder.`;
}

/** @typedef {{ range: [number, number], value?: unknown, quasis?: { value: { cooked: string | null } }[] }} Specifier */

/** @type {Parameters<import('oxlint/plugins-dev').RuleTester['run']>[1]} */
const importOrder = {
  create(context) {
    const path = relative(ROOT, context.filename).replaceAll(sep, '/');
    const place = locate(path);
    if (!place) return {};
    const unlisted = checkListed(place);
    if (unlisted) return { Program: (node) => context.report({ node, message: unlisted }) };

    /** @param {Specifier | null} node */
    const check = (node) => {
      // The start of a template says which folder it leads to.
      const source = node?.quasis?.[0]?.value.cooked ?? node?.value;
      if (!node || typeof source !== 'string') return;
      const message = source.startsWith('.')
        ? checkFolderImport(place, locate(posix.join(path, '..', source)))
        : checkPackageImport(place.name, source);
      if (message) context.report({ node, message });
    };
    return { [IMPORTS]: (node) => check('source' in node ? node.source : null) };
  },
};

export default { meta: { name: 'cortexui' }, rules: { 'import-order': importOrder } };
