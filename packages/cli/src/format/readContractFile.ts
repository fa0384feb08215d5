import { readFileSync } from 'node:fs';
import { Ajv, type ErrorObject } from 'ajv';
import { CliError } from '../cli/CliError.js';
import { note } from '../cli/terminal.js';
import { readJson } from '../files/readJson.js';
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

/** Attributes are read without their outer spaces, and so are their values in a file that someone has edited. */
const trimWords = (key: string, value: unknown) =>
  typeof value === 'string' && /^(action|actionType|entity|rateLimit|risk|scope|section|type)$/.test(key)
    ? value.trim()
    : value;

function compileSchema() {
  const schema = readFileSync(new URL('../../ui-contract.schema.json', import.meta.url), 'utf8');
  return new Ajv().compile<UiContract>(JSON.parse(schema) as object);
}

function explain({ instancePath, message, params }: ErrorObject) {
  const place = instancePath.replace(/\/(\d+)/g, '[$1]').replaceAll('/', '.');
  const allowed = (params as { allowedValues?: string[] }).allowedValues;
  return `${place.slice(1) || 'it'} ${allowed ? `must be ${allowed.length > 1 ? 'one of' : 'the number'} ${allowed.join(', ')}` : message}`;
}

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
  const isValid = compileSchema();
  if (!isValid(data)) {
    const causes = isValid.errors?.map(explain).join(', ');
    throw new CliError(`${path} is not a valid UI contract: ${causes}. ${SCAN_AGAIN}`);
  }
  if (data.incomplete)
    note(`${path} is from a scan that stopped at a limit, so it may lack parts of the UI.`);
  return data;
}
