import { withoutRecordId } from '@cortexui/contract/internal';
import type { Changes, Outcome } from '@cortexui/runtime';
import { defined } from '@cortexui/runtime/internal';
import type { WithBridge } from './connect.js';
import { PageFault } from './page.js';
import type { Load } from './watchLoad.js';

const MOST_ACTIONS = 20;
const MOST_STATUSES = 5;

export const withNote = (outcome: Outcome, note: string): Outcome => ({
  ...outcome,
  message: outcome.message ? `${outcome.message} ${note}` : note,
});

/** On a new document, everything is a change. */
async function readChanges(withBridge: WithBridge): Promise<Changes> {
  const {
    screen,
    entityId,
    modal,
    statuses = [],
    actions,
  } = await withBridge((bridge) =>
    bridge.evaluate(({ getRuntime }) => ({
      ...getRuntime().snapshot({ limit: 0 }),
      actions: getRuntime()
        .getAvailableActions()
        .map((each) => [each.action, each.entityId] as const),
    })),
  );
  const names = [...new Set(actions.map((action) => withoutRecordId(...action)))];
  const omitted = Math.max(0, names.length - MOST_ACTIONS) + Math.max(0, statuses.length - MOST_STATUSES);
  return defined({
    screen,
    entityId,
    modalOpened: modal?.id,
    statuses: statuses[0] && statuses.slice(0, MOST_STATUSES).map(({ message }) => message),
    actions: names.length > 0 ? names.slice(0, MOST_ACTIONS) : undefined,
    omitted: omitted || undefined,
  });
}

/** The outcome of a step that a full page load followed. A load is never taken for a success. */
export async function describeLoad(outcome: Outcome, load: Load, withBridge: WithBridge): Promise<Outcome> {
  if (load.state === 'none') return outcome;
  // What the page declared before it left still stands.
  const unlessDeclared = (instead: Outcome) => (outcome.status === 'triggered' ? instead : outcome);
  const loading = withNote(
    unlessDeclared({ status: 'pending' }),
    'A new page is still loading. Do not retry: read the page later.',
  );
  if (load.state === 'loading') return loading;

  const { changes: _changes, ...ended } = load.failure
    ? withNote(
        unlessDeclared({ status: 'error', code: 'load-failed' }),
        `The next page failed to load: ${load.failure}.`,
      )
    : withNote(outcome, 'A new page loaded.');
  // The browser's own error page has nothing to read.
  if (load.failure && !load.failure.startsWith('HTTP')) return ended;
  try {
    return { ...ended, changes: await readChanges(withBridge) };
  } catch (error) {
    if (!(error instanceof PageFault)) throw error;
    return error.code === 'not-responding' ? loading : withNote(ended, error.message);
  }
}
