import { runToEnd } from './clock.js';
import fc from 'fast-check';
import { play } from './play.jsx';
import { checkPromises } from './promises.js';
import { scenario } from './scenario.js';

/** Plays `numRuns` scenarios. It gives how the calls ended, and the smallest scenario that breaks a promise, if any. */
window.checkRuns = async (options) => {
  const statuses = {};
  const property = fc.asyncProperty(scenario, async (given) => {
    const result = await runToEnd(() => play(given));
    for (const { kind, outcomes } of result.played) {
      const key = `${kind} ${outcomes.at(-1).status}`;
      statuses[key] = (statuses[key] ?? 0) + 1;
    }
    checkPromises(result);
  });
  const { failed, numRuns, errorInstance, counterexample } = await fc.check(property, options);
  return {
    runs: numRuns,
    statuses,
    failure: failed ? `${errorInstance.message}\n${JSON.stringify(counterexample[0])}` : undefined,
  };
};
