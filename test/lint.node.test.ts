import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';

const restricted = 'eslint(no-restricted-imports)';
const order = 'cortexui(import-order)';

const imports = [
  ['packages/contract/src', '@cortexui/runtime', [order]],
  ['packages/contract/src', 'react', [order]],
  ['packages/primitives/src', '@cortexui/contract/internal', []],
  ['packages/primitives/src', '@cortexui/runtime', [order]],
  ['packages/primitives/src', '@cortexui/components', [order]],
  ['packages/primitives/src', '@cortexui/contract/dist/index.js', [order, restricted]],
  ['packages/primitives/src', '../../contract/src/index.js', [restricted]],
  ['packages/runtime/src', '@cortexui/contract', []],
  ['packages/runtime/src', '@cortexui/primitives', [order]],
  ['packages/runtime/src', 'react-dom/client', [order]],
  ['packages/components/src', '@cortexui/runtime', []],
  ['packages/components/src', '@cortexui/testing', [order]],
  ['packages/components/src', 'cortexui', [order]],
  ['packages/testing/src', '@cortexui/runtime', []],
  ['packages/testing/src', '@cortexui/components', [order]],
  ['packages/cli/src', '@cortexui/runtime/internal', []],
  ['packages/cli/src', '@cortexui/testing', [order]],
  ['packages/cli/src', 'react', [order]],
  ['remote/src', '@cortexui/runtime/internal', []],
  ['remote/src', '@cortexui/testing', [order]],
  ['packages/unlisted/src', 'clsx', [order]],
  ['packages/runtime/src/act', '../read/page.js', []],
  ['packages/runtime/src/act/fill', '../../dom/text.js', []],
  ['packages/runtime/src/act/fill', '../resolve.js', []],
  ['packages/runtime/src/read', '../act/resolve.js', [order]],
  ['packages/runtime/src/read/fields', '../../act/fill/write.js', [order]],
  ['packages/runtime/src/read', './fields/../../act/resolve.js', [order]],
  ['packages/runtime/src/guard', '../events/log.js', [order]],
  ['packages/runtime/src/tools', '../install.js', [order]],
  ['packages/runtime/src/tools', '../unlisted/thing.js', [order]],
  ['packages/runtime/src/tools', '@cortexui/runtime', [order]],
  ['packages/runtime/src/unlisted', '../core/types.js', [order]],
  ['packages/runtime/src', './tools/getTools.js', []],
  ['packages/cli/src/scan', '../files/readText.js', []],
  ['packages/cli/src/cli', '../scan/command.js', [order]],
  ['packages/components/src/data', '../navigation/NavItem.js', []],
  ['packages/components/src/display', '../navigation/NavItem.js', [order]],
  ['packages/primitives/src/layout', '../table/TableBase.js', []],
  ['stories', '@cortexui/primitives', []],
  ['stories', '@cortexui/primitives/internal', [restricted]],
  ['stories', '../packages/primitives/src/internal.js', [restricted]],
  ['examples/shop/src', '@cortexui/runtime/internal', [restricted]],
];

const cases = [
  ...imports.map(([folder, name, codes], index) => ({
    title: `${String(folder)} ${codes.length ? 'may not' : 'may'} import ${String(name)}`,
    file: `${String(folder)}/import${index}.ts`,
    code: `export { thing } from '${String(name)}';`,
    codes,
  })),
  ...[
    "import { a } from '../act/a.js';\nexport const b = typeof a;",
    "import '../act/a.js';",
    "import type { A } from '../act/a.js';\nexport type B = A[];",
    "export * from '../act/a.js';",
    "export type { A } from '../act/a.js';",
    "export type B = import('../act/a.js').A;",
    "export const load = () => import('../act/a.js');",
    'export const load = (name: string) => import(`../act/${name}.js`);',
    "export const load = () => import('react');",
  ].map((code, index) => ({
    title: `the order holds for ${JSON.stringify(code)}`,
    file: `packages/runtime/src/read/syntax${index}.ts`,
    code,
    codes: [order],
  })),
  {
    title: 'a test may import any folder',
    file: 'packages/runtime/src/core/up.test.ts',
    code: "export { a } from '../act/a.js';",
    codes: [],
  },
  {
    title: 'a test may import any package, and React',
    file: 'packages/contract/src/any.test.ts',
    code: "export { a } from '@cortexui/testing';\nexport { b } from 'react';",
    codes: [],
  },
  {
    title: 'a test may not reach into another package',
    file: 'packages/runtime/src/deep.test.ts',
    code: "export { a } from '../../contract/src/index.js';",
    codes: [restricted],
  },
  ...['a', 'b'].map((name, index) => ({
    title: `a cycle is reported in its file ${name}`,
    file: `packages/contract/src/${name}.ts`,
    code: `export const ${name} = 1;\nexport * from './${'ba'[index]}.js';`,
    codes: ['import(no-cycle)'],
  })),
  ...['floating.ts', 'floating.test.ts'].map((name) => ({
    title: `types are read in ${name}`,
    file: `packages/runtime/src/${name}`,
    code: 'const save = () => Promise.resolve();\nsave();\nexport { save };',
    codes: ['typescript(no-floating-promises)'],
  })),
  {
    title: 'a hook may not be conditional',
    file: 'packages/components/src/useSometimes.ts',
    code: "import { useId } from 'react';\nexport function useSometimes(on: boolean) {\n  return on ? useId() : '';\n}",
    codes: ['react-hooks(rules-of-hooks)'],
  },
  {
    title: 'an effect lists what it reads',
    file: 'packages/components/src/useTitle.ts',
    code: "import { useEffect } from 'react';\nexport function useTitle(title: string) {\n  useEffect(() => console.info(title), []);\n}",
    codes: ['react-hooks(exhaustive-deps)'],
  },
  {
    title: 'an image needs its text',
    file: 'stories/Logo.tsx',
    code: 'export const Logo = () => <img src="logo.png" />;',
    codes: ['jsx-a11y(alt-text)'],
  },
];

let findings;

beforeAll(() => {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'cortexui-lint-')));
  for (const file of ['.oxlintrc.json', 'scripts/lint', '.gitignore', 'tsconfig.json', 'tsconfig.base.json'])
    cpSync(file, join(project, file), { recursive: true });
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  for (const { file, code } of cases) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), code);
  }
  const oxlint = [
    resolve('node_modules/oxlint/bin/oxlint'),
    '--format=json',
    'packages',
    'remote',
    'stories',
    'examples',
  ];
  findings = JSON.parse(
    spawnSync(process.execPath, oxlint, { cwd: project, encoding: 'utf8' }).stdout,
  ).diagnostics;
  return () => rmSync(project, { recursive: true });
});

test.for(cases)('$title', ({ file, codes }) => {
  const found = findings.filter(({ filename }) => filename.replaceAll('\\', '/') === file);
  expect(new Set(found.map(({ code }) => code))).toEqual(new Set(codes));
});
