import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const read = (...path) => readFileSync(join(...path), 'utf8');
export const SAVE =
  ' data-ai-action="save-note" data-ai-entity="note" data-ai-action-type="mutate" data-ai-risk="low"';
export const [save, saved] = ['<button>Save note</button>', `<button${SAVE}>Save note</button>`];
export const unsure = '<button onClick={() => zap(secretToken)}>Frobnicate</button>';
