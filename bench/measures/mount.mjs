import { race, timeRow } from '../race.mjs';

export const title = 'Mount 2,000 buttons';

export async function measure(stage) {
  const { call } = await stage.open('buttons');
  const names = ['plain', 'CortexUI', '@base-ui/react', '@ui-sdk/react', 'react-aria-components'];
  const times = await race(Object.fromEntries(names.map((name) => [name, () => call('mount', name)])), 61);
  return names.map((name) => timeRow(name, times[name], times.plain, name === 'CortexUI' && 1.4));
}
