// Usage: node test/property/run.mjs [runs] [seed], or with `faults` in place of the runs.
import { faults } from './faults.mjs';
import { openProperty, SEED } from './openProperty.mjs';

const BATCH = 250;
const [what = '10000', seedText = String(SEED)] = process.argv.slice(2);
const seed = Number(seedText);
const property = await openProperty();

/** A page for each batch keeps the browser's memory small. */
async function playMany(play, runs, options, onBatch = () => {}) {
  for (let done = 0; done < runs; done += BATCH) {
    const result = await play({ seed: seed + done, numRuns: Math.min(BATCH, runs - done), ...options });
    if (result.failure) return { ...result, runs: done + result.runs, seed: seed + done };
    onBatch(done + result.runs);
  }
  return { runs };
}

try {
  if (what === 'faults') {
    for (const [name, edits] of Object.entries(faults)) {
      const { failure, runs } = await playMany(await property.load(edits), 2000, { endOnFailure: true });
      console.log(failure ? `found in ${runs} runs: ${name} (${failure.split(':')[0]})` : `MISSED: ${name}`);
      if (!failure) process.exitCode = 1;
    }
  } else {
    const result = await playMany(await property.load(), Number(what), {}, (done) =>
      console.log(`${done} runs held`),
    );
    if (result.failure) {
      console.log(`Broken in the batch with the seed ${result.seed}: ${result.failure}`);
      process.exitCode = 1;
    }
  }
} finally {
  await property.close();
}
