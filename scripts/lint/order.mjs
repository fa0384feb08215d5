// Which way imports run. plugin.mjs holds every source file to these tables.

/**
 * The packages of ours that each package may import, and whether it may use React.
 * @type {Record<string, { imports: string[], react: boolean }>}
 */
export const packages = {
  contract: { imports: [], react: false },
  primitives: { imports: ['contract'], react: true },
  runtime: { imports: ['contract'], react: false },
  components: { imports: ['contract', 'primitives', 'runtime'], react: true },
  remote: { imports: ['contract', 'runtime'], react: false },
  testing: { imports: ['contract', 'runtime'], react: false },
  cli: { imports: ['contract', 'runtime'], react: false },
  'eslint-plugin': { imports: ['contract', 'cli'], react: false },
};

/**
 * The folders in a package's `src`, a row at a time. A folder imports only from the rows above its own. The files
 * directly in `src` come last: they may import any folder, and no folder imports them.
 * @type {Record<string, string[][]>}
 */
export const folders = {
  runtime: [['core'], ['dom'], ['widgets'], ['read'], ['outcome'], ['guard', 'events'], ['act'], ['tools']],
  components: [
    ['messages', 'scope', 'search', 'state'],
    ['actions', 'agents', 'structure'],
    ['display'],
    ['navigation'],
    ['overlays'],
    ['forms'],
    ['data', 'toasts', 'palette'],
    ['provider', 'inspector'],
  ],
  cli: [
    ['cli'],
    ['files'],
    ['format', 'browser', 'config'],
    ['page', 'markup'],
    ['sources', 'infer'],
    ['scan', 'diff', 'export', 'lint'],
    ['validate', 'mcp', 'annotate', 'init'],
  ],
};
