/** Jest hands this to each module that it loads. It is not a global. */
declare const jest:
  | {
      advanceTimersByTime: (ms: number) => void;
      requireActual?: (name: 'timers') => { setTimeout: (run: () => void, ms: number) => unknown };
    }
  | undefined;

/** How much fake time passes in a real millisecond while the page is loading. Otherwise they pass alike. */
const LOADING_MS = 20;
const LOADING = '[data-ai-state="loading"], [aria-busy="true"]';

/** Jest's modern fake timers have the first mark, and its legacy ones the second. */
const areTimersFake = () => 'clock' in setTimeout || '_isMockFunction' in setTimeout;

/**
 * Advances Jest's fake timers until a call ends, as Testing Library's `waitFor` does. A test that awaits the call
 * could not, so a page that waits on a timer would never answer.
 */
export async function advanceJestTimers<Result>(call: Promise<Result>): Promise<Result> {
  if (typeof jest === 'undefined' || !jest.requireActual) return call;
  const real = jest.requireActual('timers');
  let isOver = false;
  const end = () => (isOver = true);
  call.then(end, end);
  while (!isOver && areTimersFake()) {
    jest.advanceTimersByTime(document.querySelector(LOADING) ? LOADING_MS : 1);
    await new Promise<void>((resolve) => real.setTimeout(resolve, 1));
  }
  return call;
}
