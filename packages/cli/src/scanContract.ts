import { CliError } from './cli/CliError.js';
import { note } from './cli/terminal.js';
import type { UiContract } from './format/types.js';
import { buildContract } from './scan/buildContract.js';
import { readSources } from './sources/readSources.js';

/** Options of `scanContract`, as the flags of `cortexui scan`. */
export interface ScanOptions {
  /** Paths to leave out, each with all below it. `*` is any text. */
  exclude?: readonly string[] | undefined;
  /** The most pages to open in the browser. @default 200 */
  maxPages?: number | undefined;
  /** The path of a Playwright storage state, to start signed in. */
  storageState?: string | undefined;
  /** How long a page may take to finish loading. @default 30 */
  timeoutSeconds?: number | undefined;
}

/** Records the contract of URLs, HTML files and folders of them, as `cortexui scan` does. Warnings go to stderr. */
export async function scanContract(
  targets: readonly string[],
  options: ScanOptions = {},
): Promise<UiContract> {
  const flags = {
    exclude: options.exclude?.slice(),
    'max-pages': options.maxPages?.toString(),
    'storage-state': options.storageState,
    timeout: options.timeoutSeconds?.toString(),
  };
  const { contract, notes } = buildContract(await readSources([...targets], flags, { contract: true }));
  if (contract.screens.length === 0) {
    throw new CliError(
      `Found no contract in ${targets.join(', ')}. If a script renders the app, give its URL.`,
    );
  }
  for (const line of notes) note(line);
  // As it would be read back from a file, with no key that is undefined.
  return JSON.parse(JSON.stringify(contract)) as UiContract;
}
