import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { runnerImport } from 'vite';
import { ensureChromium } from '../../scripts/find-chromium.mjs';

export const title = 'A scripted best case over MCP: tool list, calls and results, in o200k tokens';

const path = (relative) => join(import.meta.dirname, '..', relative);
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

async function connectPeer(url, folder) {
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
  // Our server is started on the page, so the peer is not charged for going there either.
  await client.callTool({ name: 'browser_navigate', arguments: { url } });
  return client;
}

export async function measure() {
  const admin = await load('admin/tasks.ts');
  const { connectClient, revisions, yes } = await load('connectClient.ts');
  const site = await admin.serveAdmin();
  const folder = mkdtempSync(join(tmpdir(), 'cortexui-bench-'));
  const report = [];

  async function cost(client, task, rows, proof) {
    const { total, calls } = await admin.measure(client, (call) => task(call, rows));
    const { result } = calls.at(-1);
    if (!result.includes(proof)) throw new Error(`The task did not end with "${proof}":\n${result}`);
    return { total, calls: calls.length };
  }

  try {
    for (const rows of [50, 1000]) {
      const url = `${site.url}/?rows=${rows}`;
      const { client } = await connectClient(path('../entries/bin.js'), [url], {
        answer: yes,
        revision: revisions[0],
      });
      const peer = await connectPeer(url, folder);
      try {
        const proofs = {
          delete: `Deleted ${admin.nameToDelete(rows)}.`,
          create: `Created ${admin.newUser.name}.`,
        };
        for (const [name, proof] of Object.entries(proofs)) {
          const ours = await cost(client, admin.tasks[name], rows, proof);
          const theirs = await cost(peer, peerTasks(admin)[name], rows, proof);
          const ratio = ours.total / theirs.total;
          report.push(
            {
              name: `${name}, ${rows} rows: @playwright/mcp`,
              result: `${theirs.total} in ${theirs.calls} calls`,
            },
            {
              name: `${name}, ${rows} rows: cortexui mcp`,
              result: `${ours.total} in ${ours.calls}, ${ratio.toFixed(3)}x`,
              target: 'at most 0.2x in 2 calls',
              isMet: ratio <= 0.2 && ours.calls <= 2,
            },
          );
        }
      } finally {
        await Promise.all([client.close(), peer.close()]);
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
    await site.close();
  }
  return report;
}
