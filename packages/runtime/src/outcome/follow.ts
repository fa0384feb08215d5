import { ACTION_EVENT, parseAttribute, type ActionReport } from '@cortexui/contract/internal';
import { entryAt, stateOf, type Entry } from '../dom/entry.js';
import { readPage } from '../read/page.js';
import type { Session } from '../core/session.js';
import { settle, unlessAborted, waitWhile } from '../core/waiting.js';

const STATE = 'data-ai-state';
const RESULT = 'data-ai-result';

/** Takes down what one element declares from now on. What it said before the run is not about the run. */
function listen(session: Session, subject: Entry, reports: Promise<ActionReport>[]) {
  let { element } = subject;
  let verdict: ActionReport['status'];
  let message: string | undefined;
  let wasLoading = false;
  let isLost = false;

  function note(name: string | null, text: string | null) {
    const value = parseAttribute(name === STATE ? 'state' : 'result', text ?? '') as string | undefined;
    // A page that renders all its attributes at once repeats the last run's result while this one loads.
    if (name === RESULT && value === subject.contract.result && stateOf(entryAt(element)) === 'loading')
      return;
    if (value === 'loading') {
      wasLoading = true;
      verdict = message = undefined;
    } else if (value === 'success') verdict ??= value;
    else if (value?.startsWith('error')) {
      verdict = 'error';
      message = value.slice(6) || message;
    }
  }

  function take(records: MutationRecord[]) {
    // A row that has been reused for another record no longer speaks for this run.
    if (records.length > 0 && element.isConnected && entryAt(element).entityId !== subject.entityId)
      isLost = true;
    if (isLost) return;
    records.forEach(({ attributeName: name }, index) => {
      // A state may have come and gone within the batch. The next record of it holds what it was.
      const next = records.find((later, at) => at > index && later.attributeName === name);
      note(name, next ? next.oldValue : element.getAttribute(name ?? ''));
    });
  }

  const observer = new session.window.MutationObserver(take);
  const observe = () =>
    observer.observe(element, { attributeFilter: [STATE, RESULT], attributeOldValue: true });
  const onReport = (event: Event) => {
    if (event.target === subject.element) reports.push((event as CustomEvent<Promise<ActionReport>>).detail);
  };
  observe();
  element.addEventListener(ACTION_EVENT, onReport);

  /** A page that renders by replacing its HTML goes on in a new element with the same id. */
  function findSuccessor() {
    const { id, action, role, state, result } = subject.contract;
    const [twin, other] = readPage(session).entries.filter(
      ({ contract, entityId, hidden, tag }) =>
        !hidden &&
        tag === subject.tag &&
        contract.id === id &&
        contract.action === action &&
        contract.role === role &&
        entityId === subject.entityId,
    );
    isLost = !twin || Boolean(other) || !(id ?? action);
    if (isLost || !twin) return;
    element = twin.element;
    observe();
    if (wasLoading || twin.contract.state !== state || twin.contract.result !== result) {
      for (const name of [STATE, RESULT]) note(name, element.getAttribute(name));
    }
  }

  /** The element as it is now, if it still stands for this run. */
  function current() {
    take(observer.takeRecords());
    if (!isLost && !element.isConnected) {
      if (verdict || reports.length > 0) isLost = true;
      else findSuccessor();
    }
    const entry = isLost ? undefined : entryAt(element);
    return entry?.entityId === subject.entityId ? entry : undefined;
  }

  return {
    isLoading() {
      const entry = current();
      // A page may declare the result and leave the spinner on while it navigates away.
      return entry !== undefined && stateOf(entry) === 'loading' && !verdict;
    },
    report(hasSucceeded: boolean): ActionReport {
      const { state, result } = current()?.contract ?? {};
      // A handler may catch its failure, leave the state at `error`, and resolve.
      const status = hasSucceeded && state === 'error' ? state : verdict;
      return {
        status,
        message:
          message ?? (status === 'error' && result?.startsWith('error:') ? result.slice(6) : undefined),
      };
    },
    stop() {
      observer.disconnect();
      subject.element.removeEventListener(ACTION_EVENT, onReport);
    },
  };
}

/**
 * Follows a run that is about to start on some elements, for as long as it takes, and gives what the page
 * declared: through a handler's report, or through `data-ai-state` and `data-ai-result`.
 */
export async function follow(session: Session, subjects: Entry[]): Promise<ActionReport | undefined> {
  const { signal } = session;
  const promised: Promise<ActionReport>[] = [];
  const listeners = subjects.map((subject) => listen(session, subject, promised));
  const isLoading = () => listeners.some((listener) => listener.isLoading());
  let reports: ActionReport[] = [];

  try {
    for (;;) {
      await settle(session.window.document);
      if (signal.aborted) return undefined;
      if (reports.length < promised.length)
        reports = (await unlessAborted(Promise.all(promised), signal)) ?? [];
      else if (isLoading())
        await waitWhile(
          isLoading,
          subjects.map(({ element }) => element),
          signal,
        );
      else break;
    }
    const hasSucceeded = reports.some((report) => report?.status === 'success');
    const all = [...reports, ...listeners.map((listener) => listener.report(hasSucceeded))];
    const first = (status: string) => all.find((report) => report?.status === status);
    const worst = first('invalid') ?? first('error') ?? first('success');
    return {
      ...worst,
      message: worst?.message || all.find((report) => report?.message)?.message,
      data: reports.findLast((report) => report?.data !== undefined)?.data,
    };
  } finally {
    for (const listener of listeners) listener.stop();
  }
}
