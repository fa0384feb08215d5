import { race, timeRow } from '../race.mjs';
import { withBothServers } from '../scripted.mjs';

export const title = 'A scripted best case over MCP: o200k tokens with the tool list, and wall time';

async function compare(name, task, { ours, theirs }) {
  const [cost, peerCost] = [await ours(task), await theirs(task)];
  const ratio = cost.tokens / peerCost.tokens;
  const timeOf = (play) => async () => (await play(task)).elapsed;
  const times = await race({ ours: timeOf(ours), theirs: timeOf(theirs) }, 5);
  return [
    { name: `${name}: @playwright/mcp`, result: `${peerCost.tokens} in ${peerCost.calls} calls` },
    {
      name: `${name}: cortexui mcp`,
      result: `${cost.tokens} in ${cost.calls}, ${ratio.toFixed(3)}x`,
      target: 'at most 0.2x in 2 calls',
      isMet: ratio <= 0.2 && cost.calls <= 2,
    },
    timeRow(`${name}: time of @playwright/mcp`, times.theirs, times.theirs),
    timeRow(`${name}: time of cortexui mcp`, times.ours, times.theirs, 0.5),
  ];
}

export async function measure() {
  const report = [];
  for (const rows of [50, 1000]) {
    await withBothServers(rows, async (players) => {
      for (const task of ['delete', 'create'])
        report.push(...(await compare(`${task}, ${rows} rows`, task, players)));
    });
  }
  return report;
}
