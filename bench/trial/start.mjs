import { once } from 'node:events';
import {
  appendFileSync,
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createRelay } from './relay.mjs';
import { serveApp } from './serveApp.mjs';

/** Gives a model its command and its brief in `folder`, and relays for it until the last answer or a signal. */
export async function start({ folder: given, transcript, port, ...setup }) {
  const folder = resolve(given);
  const { server, flags, tasks } = setup;
  const app = await serveApp(port);
  const opening = { type: 'trial', server, flags, tasks: tasks.map(({ name }) => name) };
  const log = (event, flag) => appendFileSync(transcript, `${JSON.stringify(event)}\n`, { flag });
  log(opening, 'wx');

  mkdirSync(folder, { recursive: true });
  copyFileSync(join(import.meta.dirname, 'command.mjs'), join(folder, 'mcp.mjs'));
  chmodSync(join(folder, 'mcp.mjs'), 0o755);
  const brief = readFileSync(join(import.meta.dirname, 'brief.md'), 'utf8');
  writeFileSync(join(folder, 'brief.md'), brief.replaceAll('FOLDER', folder));

  // The peer saves files where it runs.
  const cwd = mkdtempSync(join(tmpdir(), 'cortexui-trial-'));
  const relay = createRelay({ ...setup, app, cwd, log: (event) => log(event, 'a') });
  let queue = Promise.resolve();
  const listener = createServer({ allowHalfOpen: true }, (socket) => {
    let words = '';
    socket.setEncoding('utf8').on('error', () => socket.destroy());
    socket.on('data', (chunk) => (words += chunk));
    socket.on('end', () => {
      queue = queue
        .then(() => relay.run(JSON.parse(words)))
        .catch((error) => `The relay failed: ${error.message}`)
        .then((reply) => void socket.end(`${reply}\n`, () => relay.isOver() && listener.close()));
    });
  });
  rmSync(join(folder, 'relay.sock'), { force: true });
  await once(listener.listen(join(folder, 'relay.sock')), 'listening');
  console.log(`The app is at ${app.url}. Give a model the text of ${join(folder, 'brief.md')}.`);

  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => listener.close());
  await once(listener, 'close');
  await relay.close();
  app.close();
  rmSync(cwd, { recursive: true });
}
