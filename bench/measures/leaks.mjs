export const title = '1,000 rounds of mounting a screen, acting and unmounting';

/** The least that a leak can be is one 12-byte object a round. */
const HEAP_NOISE = 10_000;

/** The bytes of the heap: what scripts hold, and what the browser keeps for itself, such as compiled code. */
async function weighHeap(devtools) {
  let json = '';
  const append = ({ chunk }) => (json += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);

  const { snapshot, nodes } = JSON.parse(json);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const bytes = { scripts: 0, browser: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const isBrowsers = /^(code|native|hidden)$/.test(types[type][nodes[at + type]]);
    bytes[isBrowsers ? 'browser' : 'scripts'] += nodes[at + size];
  }
  return bytes;
}

export async function measure(stage) {
  const { page, call } = await stage.open('rounds');
  const devtools = await page.context().newCDPSession(page);

  async function look() {
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    return { listeners: jsEventListeners, nodes, tools: await call('tools'), ...(await weighHeap(devtools)) };
  }

  await call('rounds', 200);
  const before = await look();
  await call('rounds', 1000);
  const after = await look();

  const change = (name, key) => ({ name, result: `${before[key]} to ${after[key]}` });
  const judged = (name, key, slack = 0) => ({
    ...change(name, key),
    target: slack ? `within ${slack / 1000} kB` : 'no more',
    isMet: after[key] <= before[key] + slack,
  });
  return [
    judged('Listeners', 'listeners'),
    judged('DOM nodes', 'nodes'),
    judged('Tools', 'tools'),
    judged("Heap bytes: scripts' objects", 'scripts', HEAP_NOISE),
    change("Heap bytes: compiled code and the browser's own", 'browser'),
  ];
}
