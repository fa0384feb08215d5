import { join } from 'node:path';
import { measureBundle } from '../../scripts/measure-bundle.mjs';

export const title = 'Size, minified and gzipped, React aside';

const bundles = [
  ['{ ActionButton }', '@cortexui/components', 3],
  ['{ Button }', '@base-ui/react/button'],
  ['{ Button }', 'react-aria-components'],
  ['{ Button }', '@ui-sdk/react/button'],
  ['{ installCortexUIRuntime, getTools, registerWebMcp }', '@cortexui/runtime', 12],
  ['{ createAgent, agentTools, registerTools }', '@ui-sdk/react/agent'],
];

export async function measure() {
  const rows = [];
  for (const [names, from, most] of bundles) {
    const { gzipped } = await measureBundle(`export ${names} from '${from}';`, {
      root: join(import.meta.dirname, '..'),
    });
    const verdict = most && { target: `at most ${most} kB`, isMet: gzipped <= most * 1000 };
    rows.push({ name: `${from} ${names}`, result: `${(gzipped / 1000).toFixed(2)} kB`, ...verdict });
  }
  return rows;
}
