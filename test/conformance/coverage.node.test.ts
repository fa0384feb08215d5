import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as components from '@cortexui/components';
import * as palette from '@cortexui/components/command-palette';
import * as primitives from '@cortexui/primitives';
import { expect, it } from 'vitest';

const root = join(import.meta.dirname, '../..');

const covered = ['packages/primitives/src', 'packages/components/src']
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(root, folder, file)),
  )
  .filter((file) => file.endsWith('.test.tsx'))
  .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/^\s*describeConformance\(\s*'?(\w+)/gm)])
  .map(([, name]) => name);

it.each([
  ['@cortexui/primitives', primitives],
  ['@cortexui/components', components],
  ['@cortexui/components/command-palette', palette],
])('every component of %s is in the conformance suite', (_name, exported) => {
  const names = Object.keys(exported).filter(
    (name) => /^[A-Z][a-z]/.test(name) && !(exported[name].prototype instanceof Error),
  );
  expect(names).not.toEqual([]);
  expect(
    names.filter((name) => !covered.includes(name)),
    'call describeConformance(Name, …) in a test beside each of these',
  ).toEqual([]);
});
