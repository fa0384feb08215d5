import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { inCheckout } from '../fromSource.mjs';
import { faults } from './faults.mjs';
import { openProperty, SEED } from './openProperty.mjs';

test('outcomes agree with what the server did, in generated apps', async () => {
  const property = await openProperty();
  onTestFinished(property.close);
  const play = await property.load();
  const { failure, statuses } = await play({ seed: SEED, numRuns: 120 });
  expect(failure).toBeUndefined();

  // A runtime that refused everything would keep every promise.
  const kinds = ['archive-found', 'archive-selected', 'star', 'remove', 'save', 'save-in-dialog', 'autosave'];
  const expected = kinds.flatMap((kind) => [`${kind} success`, `${kind} error`]);
  expect(Object.keys(statuses)).toEqual(expect.arrayContaining(expected));
}, 240_000);

test.for(Object.entries(faults))('the fix can still be taken out: %s', ([, edits]) => {
  for (const [file, text] of edits) expect(readFileSync(inCheckout(file), 'utf8'), file).toContain(text);
});
