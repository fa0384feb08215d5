import { storageStateOption } from '../browser/openBrowser.js';
import { CliError } from '../cli/CliError.js';
import { defineCommand, oneOf } from '../cli/command.js';
import { importPeer } from '../cli/importPeer.js';
import { note } from '../cli/terminal.js';
import { getBrowser } from './browser/getBrowser.js';
import { openSite } from './browser/openSite.js';
import { findFolder } from './files/readUpload.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** How long whatever is left may keep the process alive, once the browser has been told to close. */
const EXIT_MS = 5000;

function readUrl([text, extra]: string[]): URL {
  const example = 'cortexui mcp http://localhost:5173';
  if (text === undefined || extra !== undefined) throw new CliError(`mcp takes one URL: ${example}`);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new CliError(`${JSON.stringify(text)} is not an http or https URL. Write it in full: ${example}`);
}

export const command = defineCommand({
  usage: 'mcp <url> [options]',
  description:
    "Serves a page's tools to an MCP client over stdio. The agent stays on the URL's origin, and the\nclient asks the user before a guarded action.",
  options: {
    tools: {
      value: 'list',
      description: 'fixed: list only read_page, act and open_page. screen: also each operation',
    },
    files: { value: 'folder', description: 'Let the agent attach the files under this folder' },
    discover: {
      description: 'Also operate controls that have no annotation. Their buttons ask the user first',
    },
    headed: { description: 'Show the browser' },
    'storage-state': storageStateOption,
    cdp: { value: 'url', description: 'Work in a new tab of a running browser, at this debugging address' },
  },
  examples: [
    'cortexui mcp http://localhost:5173 --tools fixed',
    'cortexui mcp https://admin.example.com --storage-state signed-in.json',
  ],
  async run(
    operands,
    { headed = false, 'storage-state': storageState, cdp, tools = 'screen', files: folder, discover },
  ) {
    const start = readUrl(operands);
    const isFixed = oneOf('--tools', tools, ['fixed', 'screen']) === 'fixed';
    const files = folder === undefined ? undefined : findFolder(folder);
    if (cdp && (headed || storageState)) {
      throw new CliError('--cdp uses a running browser as it is. Leave out --headed and --storage-state.');
    }
    const peer = '@modelcontextprotocol/server';
    const { serve } = await importPeer(peer, 'The MCP server', () => import('./serve.js'));

    const stopped = new Promise((resolve) => {
      for (const signal of SIGNALS) process.on(signal, resolve);
      // The SDK pauses stdin when it gives up on the connection.
      process.stdin.once('end', resolve).once('close', resolve).once('pause', resolve);
      process.stdout.once('close', resolve);
    });
    const site = await openSite(start, () => getBrowser({ headed, storageState, cdp }), {
      hasPerson: headed || Boolean(cdp),
      discover,
    });
    const server = serve({ site, files }, isFixed);
    note(`Serving ${start.origin}${start.pathname} over MCP.`);
    await stopped;

    // Playwright kills a browser of its own as the process exits.
    setTimeout(() => process.exit(), EXIT_MS).unref();
    await server.close();
    await site.close();
    return 0;
  },
});
