const WARM_UP = 3;

const shuffle = (items) =>
  items
    .map((item) => [Math.random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

/**
 * Runs the contenders in turn, and gives each one's median time. Each round has an order of its own, since a
 * run inherits the heap and the caches that the one before it left.
 */
export async function race(contenders, rounds) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = 0; round < WARM_UP + rounds; round++) {
    for (const { run, times } of shuffle(entries)) {
      const elapsed = await run();
      if (round >= WARM_UP) times.push(elapsed);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, times.toSorted((a, b) => a - b)[rounds >> 1]]),
  );
}

/** Milliseconds that Playwright takes to describe the table of a page, with the trip to Node. */
export async function timeAriaSnapshot(page) {
  const start = performance.now();
  await page.locator('table').ariaSnapshot({ timeout: 120_000 });
  return performance.now() - start;
}

/** A row of the report for a time, as a ratio to another from the same race. */
export function timeRow(name, time, base, target) {
  const ratio = time / base;
  const result = `${Number(time.toPrecision(3))} ms, ${Number(ratio.toPrecision(3))}x`;
  return target ? { name, result, target: `at most ${target}x`, isMet: ratio <= target } : { name, result };
}
