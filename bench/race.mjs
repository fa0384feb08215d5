const WARM_UP = 3;

/** Runs the contenders in turn, starting each round with the next one, and gives each one's median time. */
export async function race(contenders, rounds) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = 0; round < WARM_UP + rounds; round++) {
    for (const index of entries.keys()) {
      const { run, times } = entries[(round + index) % entries.length];
      const elapsed = await run();
      if (round >= WARM_UP) times.push(elapsed);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, times.toSorted((a, b) => a - b)[rounds >> 1]]),
  );
}

/** A row of the report for a time, as a ratio to another from the same race. */
export function timeRow(name, time, base, target) {
  const ratio = time / base;
  const result = `${Number(time.toPrecision(3))} ms, ${Number(ratio.toPrecision(3))}x`;
  return target ? { name, result, target: `at most ${target}x`, isMet: ratio <= target } : { name, result };
}
