import { getConfig } from '@testing-library/dom';
import { advanceJestTimers } from './advanceJestTimers.js';

let span: { calls: number; close: () => void; closed: Promise<unknown> } | undefined;

function openSpan() {
  let close!: () => void;
  const open = new Promise<void>((resolve) => (close = resolve));
  return { calls: 0, close, closed: getConfig().asyncWrapper(() => advanceJestTimers(open)) };
}

/**
 * Runs a call while React does not expect `act()`. Testing Library's wrapper restores the flag that it found,
 * which goes wrong when two overlap, so calls that overlap share one.
 */
export async function outsideAct<Result>(call: () => Promise<Result>): Promise<Result> {
  const shared = (span ??= openSpan());
  shared.calls++;
  try {
    return await call();
  } finally {
    if (--shared.calls === 0) {
      span = undefined;
      shared.close();
      await shared.closed;
    }
  }
}
