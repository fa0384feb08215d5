import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The runtime as one plain script, which installs it on any page. */
export function readRuntimeScript(): string {
  return readFileSync(createRequire(import.meta.url).resolve('@cortexui/runtime/script.js'), 'utf8');
}

/** `page/script.ts` as one plain script, for `scan` and `validate`. */
export function readPageScript(): string {
  return readFileSync(new URL('../../dist/cortexui-page.js', import.meta.url), 'utf8');
}
