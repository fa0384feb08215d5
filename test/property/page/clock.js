// An event loop of our own, so that a run takes no real time and its seed decides the order of everything in it.
// It must load first: React and the runtime keep the timers that they find.
const { port1, port2 } = new MessageChannel();
const realTurn = () =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

let now = 0;
let count = 0;
let tasks = [];

function schedule(run, delay = 0, ...input) {
  const task = { id: ++count, at: now + Math.max(0, delay), run: () => run(...input) };
  tasks.splice(tasks.findLastIndex(({ at }) => at <= task.at) + 1, 0, task);
  return task.id;
}
const cancel = (id) => (tasks = tasks.filter((task) => task.id !== id));

class Channel {
  port1 = Object.assign(new EventTarget(), { start() {}, close() {}, onmessage: undefined });
  port2 = {
    postMessage: () =>
      schedule(() => {
        this.port1.onmessage?.();
        this.port1.dispatchEvent(new Event('message'));
      }),
  };
}

Object.assign(window, {
  setTimeout: schedule,
  clearTimeout: cancel,
  requestAnimationFrame: (run) => schedule(run, 16),
  cancelAnimationFrame: cancel,
  MessageChannel: Channel,
});
Date.now = () => now;

export const sleep = (ms) => new Promise((resolve) => schedule(resolve, ms));

/** Runs tasks in order until the work is done. */
export async function runToEnd(work) {
  let isDone = false;
  const result = work().finally(() => (isDone = true));
  result.catch(() => {});
  for (let left = 100_000; !isDone; left--) {
    if (left === 0) throw new Error('The run never ends.');
    const task = tasks.shift();
    now = task?.at ?? now;
    task?.run();
    await realTurn();
  }
  return result;
}
