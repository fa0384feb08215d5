import { race, timeAriaSnapshot, timeRow } from '../race.mjs';

export const title = 'Snapshot that page, against the peers';

export async function measure(stage) {
  const [ours, sdk] = [await stage.open('table', 'rows=5000'), await stage.open('sdkTable', 'rows=5000')];
  const times = await race(
    {
      'The bare loop': () => ours.call('bare'),
      'CortexUI (bounded)': () => ours.call('snapshot'),
      '@ui-sdk/react (bounded)': () => sdk.call('snapshot'),
      'Playwright ariaSnapshot (the whole table)': () => timeAriaSnapshot(ours.page),
    },
    7,
  );
  return Object.entries(times).map(([name, time]) => timeRow(name, time, times['The bare loop']));
}
