import { expect } from 'vitest';
import { inferAnnotations } from '@cortexui/cli';
import { folder } from './runCli.js';

/** Each proposal in a line: its kind, its values, and `?` if it is unsure. */
export async function proposed(files: Record<string, string>, options = {}) {
  const report = await inferAnnotations([folder(files)], options);
  expect(report.skipped).toEqual([]);
  return report.files.flatMap(({ proposals }) =>
    proposals.map(({ kind, name, entity, recordId, type, risk, sensitive, accept }) =>
      [kind, name, entity, recordId && `#${recordId}`, type, risk, sensitive && 'secret', !accept && '?']
        .filter(Boolean)
        .join(' '),
    ),
  );
}

export const inComponent = (jsx: string, before = '') => ({
  'index.tsx': `${before}\nexport const App = (props) => <>${jsx}</>;`,
});
