import { beforeEach } from 'vitest';
import { chromiumOnly } from './chromiumOnly.ts';

beforeEach(({ task, skip }) => {
  const reason = chromiumOnly[task.file.name]?.[task.name];
  if (reason) skip(reason);
});
