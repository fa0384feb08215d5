import { race, timeRow } from '../race.mjs';

export const title = 'Read 5,000 rows of two buttons';

export async function measure(stage) {
  const [large, small] = [await stage.open('table', 'rows=5000'), await stage.open('table', 'rows=500')];
  const times = await race(
    {
      bare: () => large.call('bare'),
      actions: () => large.call('actions'),
      snapshot: () => large.call('snapshot'),
      textChange: () => large.call('textChange'),
      small: () => small.call('actions'),
    },
    61,
  );
  return [
    timeRow('The bare loop', times.bare, times.bare),
    timeRow('getAvailableActions()', times.actions, times.bare, 1.5),
    timeRow('The same, against a tenth of the page', times.actions, times.small, 12),
    timeRow('snapshot()', times.snapshot, times.bare, 1.5),
    timeRow('An unrelated text change, with WebMCP', times.textChange, times.bare, 0.01),
  ];
}
