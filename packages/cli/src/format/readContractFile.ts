import { readFileSync } from 'node:fs';
import { CliError } from '../cli/CliError.js';
import { note } from '../cli/terminal.js';
import { readJson } from '../files/readJson.js';
import { schemaCheck } from '../files/schemaCheck.js';
import { fromManifest, isManifest } from './manifest.js';
import { FORMAT_VERSION, type UiContract } from './types.js';

const SCAN_AGAIN = 'Restore it, or write it again with cortexui scan.';

/** Files that are easily mistaken for a contract, by a key that gives them away. */
const NEIGHBOURS = {
  conformance: 'an AXAG manifest',
  tools: 'a tool registry',
  openapi: 'an OpenAPI document',
  $defs: 'a JSON Schema',
  cookies: 'a storage state',
  dependencies: 'a package.json',
};

/** Trims the values that attributes trim too, in case someone has edited the file. */
const trimWords = (key: string, value: unknown) =>
  typeof value === 'string' && /^(action|actionType|entity|rateLimit|risk|scope|section|type)$/.test(key)
    ? value.trim()
    : value;

const schemaUrl = new URL('../../ui-contract.schema.json', import.meta.url);
const check = schemaCheck<UiContract>(() => JSON.parse(readFileSync(schemaUrl, 'utf8')) as object);

/** Reads a contract file, or says why it is none that this release can read. */
export function readContractFile(path: string): UiContract {
  return toContract(readJson(path, SCAN_AGAIN, trimWords), path);
}

/** The same, for a command that also takes an AXAG manifest. `notes` name what a manifest held that is not kept. */
export function readContractOrManifest(path: string): {
  contract: UiContract;
  isManifest: boolean;
  notes: string[];
} {
  const data = readJson(path, SCAN_AGAIN, trimWords);
  return isManifest(data)
    ? { ...fromManifest(data, path), isManifest: true }
    : { contract: toContract(data, path), isManifest: false, notes: [] };
}

function toContract(data: unknown, path: string): UiContract {
  const keys = (typeof data === 'object' && data ? data : {}) as Record<string, unknown>;
  const { formatVersion } = keys;
  if (formatVersion === undefined) {
    const kind = Object.entries(NEIGHBOURS).find(([key]) => key in keys)?.[1];
    throw new CliError(
      `${path} is not a UI contract: it has no formatVersion${kind ? `, and looks like ${kind}` : ''}. Give a file that cortexui scan wrote.`,
    );
  }
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    throw new CliError(
      `${path} is in format version ${formatVersion}, and this cortexui reads up to version ${FORMAT_VERSION}. Update cortexui.`,
    );
  }
  const contract = check(data, `${path} is not a valid UI contract`, SCAN_AGAIN);
  if (contract.incomplete)
    note(`${path} is from a scan that stopped at a limit, so it may lack parts of the UI.`);
  return contract;
}
