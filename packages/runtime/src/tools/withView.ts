import type { Outcome, Snapshot } from '../core/types.js';
import { unseen } from '../read/snapshot/unseen.js';

/** The outcomes, the last with what a caller who has read `seen` would learn from reading `now`. */
export function withView(outcomes: Outcome[], seen: Snapshot | undefined, now: Snapshot): Outcome[] {
  const view = unseen(seen, now);
  return outcomes.map((outcome, index) =>
    view && index === outcomes.length - 1 ? { ...outcome, view } : outcome,
  );
}
