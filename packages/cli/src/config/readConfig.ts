import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { axagLevels, type AxagLevel } from '@cortexui/contract/internal';
import { oneOf } from '../cli/command.js';
import { findAbove } from '../files/findAbove.js';
import { readJsonc } from '../files/readJsonc.js';
import { schemaCheck } from '../files/schemaCheck.js';
import { AXAG_CONFIG_FILE, readAxagConfig } from './readAxagConfig.js';
import { CONFIG_FILE, type Config, type Settings } from './types.js';

export const configSchemaUrl = new URL('../../cortexui.config.schema.json', import.meta.url);

/** The `--config` option. */
export const configOption = {
  value: 'file',
  description: `Use this config file, not the nearest ${CONFIG_FILE}`,
} as const;

const check = schemaCheck<Settings>(() => JSON.parse(readFileSync(configSchemaUrl, 'utf8')) as object);

const readFile = (path: string) =>
  basename(path) === AXAG_CONFIG_FILE
    ? readAxagConfig(path)
    : check(readJsonc(path) ?? {}, `${path} cannot be used`);

export const isUrl = (target: string): boolean => /^https?:\/\//i.test(target);

/**
 * The config that applies to some targets: the given file, or else the nearest one at or above the first path
 * among them, or the working folder. Where a folder has AXAG's file and ours, ours wins key by key.
 */
export function readConfig(targets: readonly string[], file?: string): Config {
  if (file !== undefined) return { ...readFile(file), folder: dirname(resolve(file)) };
  const names = [AXAG_CONFIG_FILE, CONFIG_FILE];
  const start = targets.find((target) => !isUrl(target));
  const folder = findAbove(start ?? '.', ...names) ?? findAbove('.', ...names);
  if (!folder) return { folder: process.cwd() };
  const paths = names.map((name) => join(folder, name)).filter((path) => existsSync(path));
  return paths.reduce<Config>((config, path) => ({ ...config, ...readFile(path) }), { folder });
}

/** The targets that were given, or else the config's. */
export function targetsOf(given: readonly string[], { targets = [], folder }: Config): string[] {
  if (given.length > 0) return [...given];
  return targets.map((target) => (isUrl(target) ? target : relative('.', resolve(folder, target)) || '.'));
}

/** AXAG's own command line calls the levels A, AA and AAA. */
export function toLevel(text = 'basic', source = 'The level in the config'): AxagLevel {
  const grade = ['A', 'AA', 'AAA'].indexOf(text.trim().toUpperCase());
  return axagLevels[grade] ?? oneOf(source, text, axagLevels);
}
