import type { Call } from '../core/call.js';
import { settle, sleep, unlessAborted } from '../core/waiting.js';

const LONGEST_FADE_MS = 1000;

/**
 * Waits for the dialog or menu that a step acted in to fade out. Until then it blocks the page, and would be reported
 * as open. A native dialog or popover stops blocking at once.
 */
export async function untilFaded({ session, signal }: Call, touched: Element[]): Promise<void> {
  const { document } = session.window;
  const popup = touched.at(-1)?.closest('[role$=dialog],[role=menu]');
  if (!popup?.isConnected || popup.matches('dialog,[popover]')) return;
  const fades = (document.getAnimations?.() ?? []).filter(({ effect, playState }) => {
    const { target } = (effect ?? {}) as Partial<KeyframeEffect>;
    const endTime = Number(effect?.getComputedTiming().endTime);
    return playState === 'running' && target?.contains(popup) && endTime <= LONGEST_FADE_MS;
  });
  if (fades.length === 0) return;
  // A tab in the background may not run animations at all.
  const ended = Promise.race([
    Promise.allSettled(fades.map(({ finished }) => finished)),
    sleep(LONGEST_FADE_MS),
  ]);
  await unlessAborted(ended, signal);
  await settle(document);
}
