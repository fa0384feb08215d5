import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

export const revisions = ['2025-11-25', '2026-07-28'];

export const yes = () => ({ action: 'accept', content: { allow: true } });
export const no = () => ({ action: 'decline' });

/**
 * Starts `node <bin> mcp <args>` under the official client. `answer(message)` plays the user; without it, the client
 * cannot ask. `call` gives a tool's parsed result, and `questions` lists what the user was asked.
 */
export async function connectClient(bin, args, { revision = revisions[1], answer, env, cwd, options } = {}) {
  const client = new Client(
    { name: 'test', version: '1.0.0' },
    {
      capabilities: answer ? { elicitation: { form: {} } } : {},
      versionNegotiation: { mode: revision === revisions[0] ? 'legacy' : { pin: revision } },
      ...options,
    },
  );
  const questions = [];
  if (answer) {
    client.setRequestHandler('elicitation/create', ({ params }) => {
      questions.push(params.message);
      return answer(params.message);
    });
  }
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [bin, 'mcp', ...args],
    env: env ?? process.env,
    cwd,
    stderr: 'pipe',
  });
  let log = '';
  transport.stderr.on('data', (chunk) => (log += chunk));
  await client.connect(transport).catch((error) => {
    throw new Error(`The server did not start:\n${log}`, { cause: error });
  });

  return {
    client,
    questions,
    pid: transport.pid,
    getLog: () => log,
    names: async () => (await client.listTools()).tools.map(({ name }) => name),
    call: async (name, input = {}, request) =>
      JSON.parse((await client.callTool({ name, arguments: input }, request)).content[0].text),
    close: () => client.close(),
  };
}
