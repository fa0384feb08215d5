import { race, timeAriaSnapshot, timeRow } from '../race.mjs';

export const title = 'Snapshot 5,000 rows with no annotation';

export async function measure(stage) {
  const { page, call } = await stage.open('plainTable');
  const times = await race({ ours: () => call('snapshot'), aria: () => timeAriaSnapshot(page) }, 7);
  return [
    timeRow('Playwright ariaSnapshot (the whole table)', times.aria, times.aria),
    timeRow('snapshot({ text: true }) with discover (bounded)', times.ours, times.aria, 0.1),
  ];
}
