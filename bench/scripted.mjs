import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { runnerImport } from 'vite';
import { ensureChromium } from '../scripts/find-chromium.mjs';

const path = (relative) => join(import.meta.dirname, relative);
const load = async (file) => (await runnerImport(path(`../test/agents/${file}`))).module;

/** The reference of the node that Playwright shows with this role and name. */
function refOf(text, node) {
  const [, ref] = new RegExp(`${node}[^\\n]*?\\[ref=(\\w+)\\]`).exec(text) ?? [];
  if (!ref) throw new Error(`Playwright showed no ${node} in:\n${text}`);
  return ref;
}

/** The same tasks in Playwright's tools, by its text search and never by a whole snapshot. */
const peerTasks = ({ newUser, nameToDelete }) => ({
  async create(call) {
    const found = await call('browser_find', { regex: 'textbox|combobox|checkbox|Create user' });
    const field = (type, name, value) => ({ target: refOf(found, `${type} "${name}`), name, type, value });
    const fields = [
      field('textbox', 'Full name', newUser.name),
      field('textbox', 'Email', newUser.email),
      field('textbox', 'Phone', newUser.phone),
      field('combobox', 'Role', newUser.role),
      field('textbox', 'Notes', newUser.notes),
      field('checkbox', 'Send an invitation', 'true'),
    ];
    await call('browser_fill_form', { fields });
    await call('browser_click', { target: refOf(found, 'button "Create user') });
    await call('browser_find', { text: 'Created' });
  },
  async delete(call, rows) {
    const name = nameToDelete(rows);
    await call('browser_find', { text: name, maxResults: 1 });
    await call('browser_click', { target: `tr:has-text("${name}") >> text=Delete` });
    await call('browser_find', { text: 'Deleted' });
  },
});

async function connectPeer(folder) {
  const client = new Client({ name: 'bench', version: '1.0.0' });
  const flags = [
    '--headless',
    '--isolated',
    '--codegen=none',
    '--snapshot-mode=none',
    '--no-webmcp',
    `--executable-path=${ensureChromium()}`,
  ];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const args = [path('node_modules/@playwright/mcp/cli.js'), ...flags];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: folder }));
  return client;
}

/**
 * Serves the admin page with `rows` rows, and connects both MCP servers to it. `compare` gets each server's `play(task)`,
 * which runs a scripted task on a fresh page, checks that it was done, and gives its tokens, calls and time.
 */
export async function withBothServers(rows, compare) {
  const admin = await load('admin/tasks.ts');
  const { connectClient, revisions, yes } = await load('connectClient.ts');
  const site = await admin.serveAdmin();
  const folder = mkdtempSync(join(tmpdir(), 'cortexui-bench-'));
  const url = `${site.url}/?rows=${rows}`;
  const proofs = { delete: `Deleted ${admin.nameToDelete(rows)}.`, create: `Created ${admin.newUser.name}.` };

  const player = (client, tasks, opener) => async (name) => {
    await client.callTool({ name: opener, arguments: { url } });
    const { total, calls, elapsed } = await admin.measure(client, (call) => tasks[name](call, rows));
    const { result } = calls.at(-1);
    if (!result.includes(proofs[name]))
      throw new Error(`The task did not end with "${proofs[name]}":\n${result}`);
    return { tokens: total, calls: calls.length, elapsed };
  };

  const { client } = await connectClient(path('../entries/bin.js'), [url], {
    answer: yes,
    revision: revisions[0],
  });
  const peer = await connectPeer(folder);
  try {
    return await compare({
      ours: player(client, admin.tasks, 'open_page'),
      theirs: player(peer, peerTasks(admin), 'browser_navigate'),
    });
  } finally {
    await Promise.all([client.close(), peer.close(), site.close()]);
    rmSync(folder, { recursive: true, force: true });
  }
}
