// Writes docs/reference from the types. test/exports.node.test.ts fails until it has been run after a change to them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { readExports } from './readExports.mjs';
import { renderReference } from './renderReference.mjs';

const pages = renderReference(readExports());
rmSync('docs/reference', { recursive: true, force: true });
mkdirSync('docs/reference');
for (const [path, text] of pages) writeFileSync(path, text);
