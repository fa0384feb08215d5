import { sleep } from './clock.js';
import { NAMES } from './scenario.js';

/** A server that is slow, fails and answers out of order, and that keeps account of every write. */
export function createServer(answers) {
  let names = [...NAMES];
  let turn = 0;
  const server = {
    /** Each has its `operation`, `ids`, `values`, who sent it `by`, and whether it `isDone`. */
    writes: [],
    /** Who is acting: `person`, or the number of the agent's call. */
    actor: undefined,
    async answer(complaint) {
      const { delay, fails } = answers[turn++ % answers.length];
      await sleep(delay);
      if (fails) throw new Error(complaint);
    },
    async search(text) {
      await server.answer('The search failed.');
      // Rows change places from one answer to the next.
      names = [...names.slice(1), ...names.slice(0, 1)];
      return names.filter((name) => name.includes(text));
    },
    async write(operation, ids, values = {}) {
      const write = { operation, ids, values, by: server.actor, isDone: false };
      server.writes.push(write);
      await server.answer(`Could not ${operation} ${Object.values(values).join(' ')}`);
      if (operation === 'remove') names = names.filter((name) => !ids.includes(name));
      write.isDone = true;
    },
  };
  return server;
}
