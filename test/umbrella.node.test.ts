import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import umbrella from '../package.json' with { type: 'json' };

const packages = readdirSync('packages').map((name) =>
  JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')),
);

test('the umbrella bundles every package, at its own version', () => {
  expect(umbrella.dependencies).toEqual(
    Object.fromEntries(packages.map(({ name }) => [name, umbrella.version])),
  );
  expect(umbrella.bundleDependencies).toEqual(Object.keys(umbrella.dependencies));
  expect(packages.filter(({ version }) => version !== umbrella.version)).toEqual([]);
});

test('the umbrella asks for the peers of its packages, and requires only React', () => {
  expect(umbrella.peerDependencies).toEqual(
    Object.assign({}, ...packages.map(({ peerDependencies }) => peerDependencies)),
  );
  const required = Object.keys(umbrella.peerDependencies).filter(
    (name) => !umbrella.peerDependenciesMeta[name]?.optional,
  );
  expect(required).toEqual(['react', 'react-dom']);
});
