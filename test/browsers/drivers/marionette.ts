import { connect } from 'node:net';

type Failure = { error: string; message: string };
type Reply = [kind: 1, id: number, failure: Failure | null, result: unknown];

/**
 * Connects to Marionette, the WebDriver server inside Firefox, and returns a function that sends it a command.
 * Each message is its length in bytes, a colon, and JSON.
 */
export function connectMarionette(port: number) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  const waiting = new Map<number, (failure: Failure | null, result?: unknown) => void>();
  let unread = Buffer.alloc(0);
  let lastId = 0;

  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let colon; (colon = unread.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(unread.toString('utf8', 0, colon));
      if (unread.length < end) return;
      const message = JSON.parse(unread.toString('utf8', colon + 1, end));
      unread = unread.subarray(end);
      // The first message is a greeting, which answers nothing.
      if (!Array.isArray(message)) continue;
      const [, id, failure, result] = message as Reply;
      waiting.get(id)?.(failure, result);
      waiting.delete(id);
    }
  });
  socket.on('error', () => socket.destroy());
  socket.on('close', () => {
    for (const settle of waiting.values()) settle({ error: 'no answer', message: 'Firefox has closed.' });
  });

  return (name: string, parameters: object) =>
    new Promise<unknown>((resolve, reject) => {
      waiting.set(++lastId, (failure, result) =>
        failure ? reject(new Error(`${name}: ${failure.error}: ${failure.message}`)) : resolve(result),
      );
      const json = JSON.stringify([0, lastId, `WebDriver:${name}`, parameters]);
      socket.write(`${Buffer.byteLength(json)}:${json}`, (error) => error && reject(error));
    });
}
