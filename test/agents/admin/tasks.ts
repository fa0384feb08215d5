import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { serveApp } from '../serveApp.js';
import { makeUsers } from './users.js';

/** Serves the admin page. Add `/?rows=1000` to its `url`. */
export const serveAdmin = () => serveApp(import.meta.dirname);

export const newUser = {
  name: 'Grace Lindqvist',
  email: 'grace.lindqvist@example.com',
  phone: '+1 555 0142',
  role: 'editor',
  notes: 'Starts on Monday in the support team.',
  invite: true,
};

/** Whom to delete: someone near the end, so that no first page of rows shows them. */
export const nameToDelete = (rows) => makeUsers(rows).at(-3).name;

/** Each task knows only what a person would say, and what the tool list and its own results tell it. */
export const tasks = {
  create: (call) => call('create_user', newUser),
  async delete(call, rows) {
    const { tables } = await call('read_page', { query: nameToDelete(rows) });
    return call('delete_user', { entityId: tables[0].rows[0].id });
  },
};

/**
 * Runs a script against any MCP client, and counts in o200k tokens all that a model would read or write: the
 * server's instructions, the whole tool list as JSON, each call's name and arguments, and each result's text.
 * `elapsed` is the milliseconds that the calls took.
 */
export async function measure(client, script) {
  const { tools } = await client.listTools();
  const list = countTokens(JSON.stringify(tools)) + countTokens(client.getInstructions() ?? '');
  const calls = [];
  let elapsed = 0;
  await script(async (name, input) => {
    const start = performance.now();
    const { content } = await client.callTool({ name, arguments: input });
    elapsed += performance.now() - start;
    const result = content.map(({ text }) => text).join('\n');
    calls.push({
      name,
      result,
      tokens: countTokens(JSON.stringify({ name, arguments: input })) + countTokens(result),
    });
    return /^[[{]/.test(result) ? JSON.parse(content[0].text) : result;
  });
  return { list, calls, elapsed, total: calls.reduce((sum, { tokens }) => sum + tokens, list) };
}
