import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { ensureChromium } from '../../scripts/find-chromium.mjs';

const path = (relative) => join(import.meta.dirname, relative);

/** Each runs as its docs recommend. The peer is kept from the page's own tools, which are ours, and from images, which have no o200k size. */
export const servers = {
  cortexui: {
    args: (url) => [path('../../entries/bin.js'), 'mcp', url],
    flags: ['--tools', 'fixed'],
  },
  playwright: {
    args: (url) => [
      path('../node_modules/@playwright/mcp/cli.js'),
      '--headless',
      '--isolated',
      '--no-webmcp',
      '--image-responses=omit',
      `--allowed-origins=${url}`,
      `--executable-path=${ensureChromium()}`,
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    flags: [],
    // Ours starts on the page, so the peer is not charged for going there either.
    open: (client, url) => client.callTool({ name: 'browser_navigate', arguments: { url } }),
  },
};

/** The peer's tools that run code which the model wrote. */
export const isScriptTool = (name) => /^browser_(evaluate|run_code)/.test(name);

/** Starts a server with a browser of its own, on the app's first page. `ask(question)` plays the user. */
export async function connect({ server, flags, url, cwd }, ask) {
  const client = new Client(
    { name: 'trial', version: '1.0.0' },
    { capabilities: { elicitation: { form: {} } } },
  );
  client.setRequestHandler('elicitation/create', ({ params }) =>
    ask(params.message) ? { action: 'accept', content: { allow: true } } : { action: 'decline' },
  );
  const args = [...servers[server].args(url), ...flags];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd, env: process.env }));
  await servers[server].open?.(client, url);
  return client;
}
