import { join } from 'node:path';
import { measureBundle } from '../../scripts/measure-bundle.mjs';

export const title = 'Size, minified and gzipped, React aside';

/** Each has the most kB that it should take: on the first load, and in all. */
const bundles = [
  ['{ ActionButton }', '@cortexui/components', { first: 3 }],
  ['{ Button }', '@base-ui/react/button'],
  ['{ Button }', 'react-aria-components'],
  ['{ Button }', '@ui-sdk/react/button'],
  ['{ Menu }', '@cortexui/components'],
  ['{ Menu }', '@base-ui/react/menu'],
  ['{ Combobox }', '@cortexui/components'],
  ['{ Combobox }', '@base-ui/react/combobox'],
  ['{ installCortexUIRuntime }', '@cortexui/runtime', { first: 19, all: 36 }],
  ['{ CortexProvider, ActionButton }', '@cortexui/components', { first: 24, all: 36 }],
  ['{ createAgent, agentTools, registerTools }', '@ui-sdk/react/agent'],
];

function sizeRow(name, { gzipped }, most) {
  const verdict = most && { target: `at most ${most} kB`, isMet: gzipped <= most * 1000 };
  return { name, result: `${(gzipped / 1000).toFixed(2)} kB`, ...verdict };
}

export async function measure() {
  const rows = [];
  for (const [names, from, most = {}] of bundles) {
    const bundle = await measureBundle(`export ${names} from '${from}';`, {
      root: join(import.meta.dirname, '..'),
    });
    rows.push(sizeRow(`${from} ${names}`, bundle.first, most.first));
    if (bundle.gzipped > bundle.first.gzipped) rows.push(sizeRow('  with its lazy parts', bundle, most.all));
  }
  return rows;
}
