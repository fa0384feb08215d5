import { expect, test } from 'vitest';
import { measureBundle } from '../scripts/measure-bundle.mjs';
import { alias } from './fromSource.mjs';

const bundleOf = (names, entry) =>
  measureBundle(`export ${names} from '@cortexui/${entry}';`, { resolve: { alias } });
const from = (folder, { modules }) => modules.filter((id) => id.includes(folder));

const baseUi = '/node_modules/@base-ui/';
const runtime = '/packages/runtime/';
const inspector = '/packages/components/src/inspector/';

test('ActionButton alone is at most 3 kB, minified and gzipped', async () => {
  const bundle = await bundleOf('{ ActionButton }', 'components');
  expect(from('/ActionButton.tsx', bundle)).toHaveLength(1);
  expect(bundle.gzipped).toBeLessThanOrEqual(3000);
});

// The targets are lower, and are missed: see docs/performance.md. This keeps the gap from growing.
test('the runtime with its tools grows no larger than 63.9 kB, and leaves acting out of the first load', async () => {
  const bundle = await bundleOf('{ installCortexUIRuntime, getTools, registerWebMcp }', 'runtime');
  const acting = (part) =>
    ['act', 'outcome', 'guard'].flatMap((name) => from(`${runtime}src/${name}/`, part));
  expect(acting(bundle)).not.toEqual([]);
  expect(acting(bundle.first)).toEqual([]);
  expect(bundle.first.gzipped).toBeLessThanOrEqual(38_700);
  expect(bundle.gzipped).toBeLessThanOrEqual(63_900);
});

test('the provider loads its dialog and the views of tools on demand, and never Modal', async () => {
  const bundle = await bundleOf('{ CortexProvider }', 'components');
  expect(from('/unseen.ts', bundle)).toHaveLength(1);
  expect(from('/unseen.ts', bundle.first)).toEqual([]);
  expect(from('/provider/question/', bundle)).not.toEqual([]);
  expect([...from('/provider/question/', bundle.first), ...from('/Modal.tsx', bundle)]).toEqual([]);
});

test.for(['ActionButton', 'Form', 'Menu', 'Combobox'])(
  '%s bundles neither Base UI nor the runtime',
  async (name) => {
    const bundle = await bundleOf(`{ ${name} }`, 'components');
    expect([...from(baseUi, bundle), ...from(runtime, bundle)]).toEqual([]);
  },
);

test('all the components together bundle Base UI and the runtime, but neither Inspector nor CommandPalette', async () => {
  const bundle = await bundleOf('*', 'components');
  expect(from(baseUi, bundle)).not.toEqual([]);
  expect(from(runtime, bundle)).not.toEqual([]);
  expect([...from(inspector, bundle), ...from('/src/palette/', bundle)]).toEqual([]);
});

test('Inspector is bundled once it is imported', async () => {
  expect(from(inspector, await bundleOf('{ Inspector }', 'components/inspector'))).not.toEqual([]);
});
