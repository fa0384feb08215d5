export const title = '1,000 rounds of mounting a screen, acting and unmounting';

/** A leak of one small object graph a round would be well above this. The engine's own caches stay under it. */
const HEAP_NOISE = 100_000;

export async function measure(stage) {
  const { page, call } = await stage.open('rounds');
  const devtools = await page.context().newCDPSession(page);

  async function look() {
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    return {
      Listeners: jsEventListeners,
      'DOM nodes': nodes,
      Tools: await call('tools'),
      'Heap bytes': usedSize,
    };
  }

  // The engine compiles hot code as it goes, and keeps that on the heap.
  await call('rounds', 600);
  const before = await look();
  await call('rounds', 1000);
  return Object.entries(await look()).map(([name, after]) => {
    const slack = name === 'Heap bytes' ? HEAP_NOISE : 0;
    const target = slack ? `within ${slack / 1000} kB` : 'no more';
    return { name, result: `${before[name]} to ${after}`, target, isMet: after <= before[name] + slack };
  });
}
