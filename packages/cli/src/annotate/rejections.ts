import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../config/types.js';
import { pathFrom } from '../files/findAbove.js';
import { readJsonc } from '../files/readJsonc.js';
import { schemaCheck } from '../files/schemaCheck.js';
import { replaceFile } from '../files/replaceFile.js';
import type { Proposal } from '../infer/types.js';

/** Lists rejected elements by file. Each is stored as its tag and label, since line numbers change. */
export const REJECTIONS_FILE = 'cortexui.rejected.json';

type Rejections = Record<string, string[]>;

const check = schemaCheck<Rejections>(() => ({
  type: 'object',
  additionalProperties: { type: 'array', items: { type: 'string' } },
}));

function read(folder: string): Map<string, string[]> {
  const path = join(folder, REJECTIONS_FILE);
  return new Map(
    Object.entries(existsSync(path) ? check(readJsonc(path) ?? {}, `${path} cannot be used`) : {}),
  );
}

export function readRejections({ folder }: Config): (path: string, proposal: Proposal) => boolean {
  const rejections = read(folder);
  return (path, { element }) =>
    rejections.size > 0 && (rejections.get(pathFrom(folder, path))?.includes(element) ?? false);
}

export function addRejections({ folder }: Config, rejected: [path: string, proposal: Proposal][]): void {
  const rejections = read(folder);
  for (const [path, { element }] of rejected) {
    const key = pathFrom(folder, path);
    rejections.set(key, [...new Set([...(rejections.get(key) ?? []), element])]);
  }
  replaceFile(join(folder, REJECTIONS_FILE), `${JSON.stringify(Object.fromEntries(rejections), null, 2)}\n`);
}
