import { withoutRecordId } from '@cortexui/contract/internal';
import type { Changes, Outcome } from '@cortexui/runtime';
import { decide, defined, withNote } from '@cortexui/runtime/internal';
import type { WithBridge } from './connect.js';
import { PageFault } from './page.js';
import type { Load } from './watchLoad.js';

const MOST_ACTIONS = 20;
const MOST_STATUSES = 5;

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

/** The outcome of a step that a full page load may have followed, with what is on the new page. */
export async function describeLoad(inPage: Outcome, load: Load, withBridge: WithBridge): Promise<Outcome> {
  const outcome = decide({ inPage, load });
  // The browser's own error page has nothing to read.
  if (load.state !== 'loaded' || (load.failure && !load.failure.startsWith('HTTP'))) return outcome;
  try {
    return { ...outcome, changes: await readChanges(withBridge) };
  } catch (error) {
    if (!(error instanceof PageFault)) throw error;
    return error.code === 'not-responding'
      ? decide({ inPage, load: { state: 'loading' } })
      : withNote(outcome, error.message);
  }
}
