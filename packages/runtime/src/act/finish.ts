import { byteLength, clip } from '../core/bounds.js';
import { defined } from '../core/defined.js';
import type { Outcome } from '../core/types.js';
import { withNote } from '../outcome/decide.js';
import type { Page } from '../read/page.js';
import { redactor } from '../read/secrets.js';

const MOST_DATA = 64_000;

/** Makes what a handler gave to `respond` plain JSON of a bounded size. */
function boundData(outcome: Outcome): Outcome {
  const { data } = outcome;
  if (data === undefined) return outcome;
  let problem = `over ${MOST_DATA / 1000} kB`;
  try {
    if (byteLength(data) <= MOST_DATA)
      return { ...outcome, data: JSON.parse(JSON.stringify(data)) as unknown };
  } catch {
    problem = 'not JSON';
  }
  return withNote({ ...outcome, data: undefined }, `The page's data was left out: it is ${problem}.`);
}

/** Makes an outcome safe to hand to an agent: plain JSON, with no secret, and of a bounded size. */
export function finish(page: Page, outcome: Outcome): Outcome {
  const safe = redactor(page)(boundData(outcome));
  // A refusal's code is ours. Any other comes from the page.
  if (outcome.status === 'refused') safe.code = outcome.code;
  // Shorten only after redacting: half a secret would not be recognised.
  if (safe.message) safe.message = clip(safe.message, 2000);
  if (safe.changes?.statuses) safe.changes.statuses = safe.changes.statuses.map((status) => clip(status));
  if (safe.fields) {
    safe.fields = Object.fromEntries(
      Object.entries(safe.fields).map(([name, text]) => [name, clip(String(text), 2000)]),
    );
  }
  return defined(safe);
}
