import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { userEnv } from './shell.js';

/** Starts one of an app's Node tools as a server, and returns the URL that it prints and a way to stop it. */
export async function serve(cwd, args, env = {}) {
  const server = spawn(process.execPath, args, { cwd, env: { ...userEnv, ...env } });
  const exited = once(server, 'exit');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => (output += chunk));
    server.stdout.on('data', (chunk) => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec((output += chunk)) ?? [];
      if (found) resolve(found);
    });
    server.on('exit', () => reject(new Error(`${args.join(' ')} stopped:\n${output}`)));
  });
  async function stop() {
    server.kill();
    await exited;
  }
  return { url, stop };
}
