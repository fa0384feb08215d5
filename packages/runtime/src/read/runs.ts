import { ACTION_EVENT, parseAttribute, type ActionReport } from '@cortexui/contract/internal';
import { entryAt, stateOf, type Entry } from '../dom/entry.js';
import { readPage } from './page.js';
import type { Session } from '../core/session.js';
import { settle, unlessAborted, waitWhile } from '../core/waiting.js';

const STATE = 'data-ai-state';
const RESULT = 'data-ai-result';

/** A handler that has started. `said` is set once it has ended. */
export interface Report {
  ended: Promise<unknown>;
  said?: ActionReport;
}

export function toReport(event: Event): Report {
  const promised = (event as CustomEvent<Promise<ActionReport>>).detail;
  const report: Report = { ended: Promise.resolve(promised).then((said) => (report.said = said ?? {})) };
  return report;
}

/** Records what one element declares from now on. Its earlier state belongs to an earlier run. */
function listen(session: Session, subject: Entry, reports: Report[]) {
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
    // Ignore a row that has been reused for another record.
    if (records.length > 0 && element.isConnected && entryAt(element).entityId !== subject.entityId)
      isLost = true;
    if (isLost) return;
    records.forEach(({ attributeName: name }, index) => {
      // A state may have come and gone within one batch. The next record's `oldValue` holds it.
      const next = records.find((later, at) => at > index && later.attributeName === name);
      note(name, next ? next.oldValue : element.getAttribute(name ?? ''));
    });
  }

  const observer = new session.window.MutationObserver(take);
  const observe = () =>
    observer.observe(element, { attributeFilter: [STATE, RESULT], attributeOldValue: true });
  const onReport = (event: Event) => {
    if (event.target === subject.element) reports.push(toReport(event));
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

/** What a control and its form declare from one moment on: through a handler's report, or in their attributes. */
export interface Run {
  isRunning: () => boolean;
  /** Gives the page time to react, then waits until the run has ended or the signal aborts. */
  untilEnd: (signal: AbortSignal) => Promise<void>;
  /** The worst that has been declared so far, by all the elements or by one. */
  declared: (by?: Entry) => ActionReport;
  /** Follows the run to its end, however long it takes. Calls `onEnd`, unless the runtime was uninstalled. */
  seeOut: (onEnd: (declared: ActionReport) => void) => Promise<void>;
  stop: () => void;
}

/** Starts to follow a run that is about to begin on some elements. */
export function followRun(session: Session, subjects: Entry[]): Run {
  const reports: Report[] = [];
  const listeners = subjects.map((subject) => listen(session, subject, reports));
  const isLoading = () => listeners.some((listener) => listener.isLoading());
  const elements = subjects.map(({ element }) => element);

  const run: Run = {
    isRunning: () => reports.some(({ said }) => !said) || isLoading(),
    async untilEnd(signal) {
      for (;;) {
        await settle(session.window.document);
        const open = reports.find(({ said }) => !said);
        if (signal.aborted || !(open || isLoading())) return;
        await (open ? unlessAborted(open.ended, signal) : waitWhile(isLoading, elements, signal));
      }
    },
    declared(by) {
      const said = by ? [] : reports.flatMap((report) => report.said ?? []);
      const hasSucceeded = said.some(({ status }) => status === 'success');
      const speakers = listeners.filter((_, index) => !by || subjects[index] === by);
      const all = [...said, ...speakers.map((listener) => listener.report(hasSucceeded))];
      const first = (status: string) => all.find((report) => report.status === status);
      const worst = first('invalid') ?? first('error') ?? first('success');
      return {
        ...worst,
        message: worst?.message || all.find((report) => report.message)?.message,
        data: said.findLast((report) => report.data !== undefined)?.data,
      };
    },
    async seeOut(onEnd) {
      await run.untilEnd(session.signal);
      if (!session.signal.aborted) onEnd(run.declared());
      run.stop();
    },
    stop: () => listeners.forEach((listener) => listener.stop()),
  };
  return run;
}
