import { race, timeRow } from '../race.mjs';

export const title = 'Fill 100 fields';

export async function measure(stage) {
  const [large, empty] = [await stage.open('form', 'rows=5000'), await stage.open('form', 'rows=0')];
  const times = await race({ large: () => large.call('fill'), empty: () => empty.call('fill') }, 3);
  const reads = await large.call('countReads');
  return [
    timeRow('On an empty page', times.empty, times.empty),
    timeRow('On a page of 5,000 rows, which the browser draws after each field', times.large, times.empty),
    { name: 'Reads of that page', result: reads, target: 'at most 3', isMet: reads <= 3 },
  ];
}
