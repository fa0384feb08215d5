import { race, timeRow } from '../race.mjs';

export const title = 'Fill 100 fields';

export async function measure(stage) {
  const [large, empty] = [await stage.open('form', 'rows=5000'), await stage.open('form', 'rows=0')];
  const times = await race(
    { large: () => large.call('fill'), empty: () => empty.call('fill'), read: () => large.call('read') },
    15,
  );
  return [
    timeRow('On an empty page', times.empty, times.empty),
    timeRow('On a page of 5,000 rows', times.large, times.empty),
    timeRow('The difference, against one snapshot() of that page', times.large - times.empty, times.read, 3),
  ];
}
