import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, vi } from 'vitest';
// oxlint-disable-next-line no-restricted-imports -- The command has no entry point but its executable.
import { main } from '../../packages/cli/src/main.js';

export const fixture = (name) => join(import.meta.dirname, 'fixtures', name);

const home = realpathSync(mkdtempSync(join(tmpdir(), 'cortexui-cli-')));
afterAll(() => rmSync(home, { recursive: true }));

/** A fresh folder with the given files. */
export function folder(files = {}) {
  const dir = mkdtempSync(join(home, 'case '));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

export const file = (content, name = 'page.html') => join(folder({ [name]: content }), name);

export const jsonFile = (value) => file(JSON.stringify(value), 'ui-contract.json');

/** Runs a command line from source, and returns `{ status, stdout, stderr }`. */
export async function cortexui(...args) {
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((output[name] += text))),
  );
  try {
    return { status: await main(args), ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** The output of a command that must succeed. */
export async function outputOf(...args) {
  const { status, stdout, stderr } = await cortexui(...args);
  expect(status, stderr + stdout).toBe(0);
  return stdout;
}

/** The message of a command that must refuse to run, in one line with no stack. */
export async function refusalOf(...args) {
  const { status, stdout, stderr } = await cortexui(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  const message = stderr.slice(stderr.indexOf('cortexui: '));
  expect(message).toMatch(/^cortexui: .+\n$/);
  return message;
}

export const scan = async (...args) => JSON.parse(await outputOf('scan', ...args));
