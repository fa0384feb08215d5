import { CliError } from './cli/CliError.js';
import type { Command } from './cli/command.js';
import { columns, note, print } from './cli/terminal.js';
import { readVersion } from './cli/version.js';

/** Each is loaded only when it is run, so none pays for another's dependencies. */
const commands = new Map<string, { summary: string; load: () => Promise<{ command: Command }> }>([
  ['scan', { summary: "Record a UI's contract in a file", load: () => import('./scan/command.js') }],
  ['validate', { summary: "Check a UI's contract", load: () => import('./validate/command.js') }],
  [
    'diff',
    { summary: 'Find breaking changes between two contracts', load: () => import('./diff/command.js') },
  ],
  [
    'export',
    { summary: 'Write a contract for agents or for people', load: () => import('./export/command.js') },
  ],
  ['mcp', { summary: 'Serve a page to an agent over MCP', load: () => import('./mcp/command.js') }],
  [
    'annotate',
    { summary: 'Add a contract to HTML, JSX and TSX', load: () => import('./annotate/command.js') },
  ],
  ['init', { summary: 'Set up an app and its editor', load: () => import('./init/command.js') }],
]);

const help = () => `Usage: cortexui <command> [options]

Commands:
${columns([...commands].map(([name, { summary }]) => [name, summary]))}

Options:
  -h, --help     Show this help, or a command's: cortexui scan --help
  -v, --version  Show the version

Exit codes: 0 fine, 1 findings, 2 could not run.

Example:
  cortexui scan http://localhost:5173 -o ui-contract.json`;

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    note(help());
    return 2;
  }
  if (name === 'help' && args[0]) return dispatch([args[0], '--help']);
  if (/^(-h|--help|help|-v|--version)$/.test(name)) {
    print(/^--?v/.test(name) ? readVersion() : help());
    return 0;
  }
  const entry = commands.get(name);
  if (!entry) {
    throw new CliError(
      `There is no command ${JSON.stringify(name)}. Use one of ${[...commands.keys()].join(', ')}.`,
    );
  }
  return (await entry.load()).command(args);
}

/** Runs a command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    // Anything but a CliError is a bug of ours, and its stack is what a report of it needs.
    const detail = error instanceof Error ? error.stack : undefined;
    note(`cortexui: ${error instanceof CliError ? error.message : (detail ?? String(error))}`);
    return 2;
  }
}
