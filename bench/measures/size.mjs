import { join } from 'node:path';
import { measureBundle } from '../../scripts/measure-bundle.mjs';

export const title = 'Size, minified and gzipped, React aside';

/** `first` and `all` are targets in kB: for the first load, and with the lazy parts. */
const bundles = [
  { names: '{ ActionButton }', from: '@cortexui/components', first: 3 },
  { names: '{ Button }', from: '@base-ui/react/button' },
  { names: '{ Button }', from: 'react-aria-components' },
  { names: '{ Button }', from: '@ui-sdk/react/button' },
  { names: '{ Menu }', from: '@cortexui/components' },
  { names: '{ Menu }', from: '@base-ui/react/menu' },
  { names: '{ Combobox }', from: '@cortexui/components' },
  { names: '{ Combobox }', from: '@base-ui/react/combobox' },
  { names: '{ installCortexUIRuntime }', from: '@cortexui/runtime', first: 19, all: 36 },
  { names: '{ CortexProvider, ActionButton }', from: '@cortexui/components', first: 24, all: 36 },
  { names: '{ createAgent, agentTools, registerTools }', from: '@ui-sdk/react/agent' },
];

function sizeRow(name, { gzipped }, most) {
  const verdict = most && { target: `at most ${most} kB`, isMet: gzipped <= most * 1000 };
  return { name, result: `${(gzipped / 1000).toFixed(2)} kB`, ...verdict };
}

export async function measure() {
  const rows = [];
  for (const { names, from, ...most } of bundles) {
    const bundle = await measureBundle(`export ${names} from '${from}';`, {
      root: join(import.meta.dirname, '..'),
    });
    rows.push(sizeRow(`${from} ${names}`, bundle.first, most.first));
    if (bundle.gzipped > bundle.first.gzipped) rows.push(sizeRow('  with its lazy parts', bundle, most.all));
  }
  return rows;
}
