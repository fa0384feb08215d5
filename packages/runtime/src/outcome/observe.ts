import { ACTION_EVENT, type ActionReport } from '@cortexui/contract/internal';
import type { Call } from '../core/call.js';
import { DEBOUNCE_MS, flush, sleep, unlessAborted, waitWhile } from '../core/waiting.js';
import { entryAt, stateOf, type Entry } from '../dom/entry.js';
import { fieldError, fieldId } from '../read/fields.js';
import { collectForms, type FormNode } from '../read/forms.js';
import { byFieldName } from './byFieldName.js';
import type { Page } from '../read/page.js';
import { toReport, type Report, type Run } from '../read/runs.js';
import { isAlert, type Status } from '../read/statuses.js';
import { partsOf, type Control } from '../widgets/control.js';
import { watchChanges } from './changes.js';
import type { Evidence } from './decide.js';
import { trackPage } from './trackPage.js';
import { watchRegions } from './watchRegions.js';

/** What a step has done to the page. The drivers fill it in as they go. */
export interface Trace {
  /** The elements that it operated. */
  touched: Element[];
  /** The fields that it wrote. */
  wrote: Control[];
  /** The names of those whose value changed. */
  written: string[];
  /** The fields that it left alone, since they held the value already. */
  kept: Control[];
  /** The form that it filled, submitted or pressed a button in. */
  form?: FormNode | undefined;
  /** The run of that form or of the control. */
  run?: Run | undefined;
  /** What it did last, which decides whose errors count. */
  did?: 'fill' | 'search' | 'submit' | 'trigger' | 'scroll';
  /** The result of the step's own check, used when the page declares none. */
  checked?: ActionReport | undefined;
  hasSentItself?: boolean;
  /** Set while the run is followed past the end of the step. */
  afterwards?: Promise<void>;
}

export type Observer = ReturnType<typeof observe>;

/** The fields of a form as it is now, or those outside any form. */
function fieldsIn(page: Page, form: FormNode | undefined): Control[] {
  const { forms, loose } = collectForms(page);
  if (!form) return loose;
  const { element, entityId } = form.entry;
  const now = forms.find(({ entry }) => entry.element === element) ?? forms.find(({ id }) => id === form.id);
  return now && (entityId === undefined || now.entry.entityId === entityId) ? now.fields : [];
}

/** Watches the page from before a step to its end, and gathers the evidence. */
export function observe(call: Call) {
  const { window } = call.session;
  const { current: page, stop: stopTracking } = trackPage(call.session);
  const start = page();
  const screen = watchChanges(start);
  const regions = watchRegions(call, page);
  const trace: Trace = { touched: [], wrote: [], written: [], kept: [] };

  /** Other handlers that the step started, such as a field's save. Their failure counts, and their success does not. */
  const others: Report[] = [];
  let isDriving = false;
  function onAction(event: Event) {
    const target = event.composedPath()[0] as Element;
    const isNear = trace.wrote.some(({ entry }) => entry.element.contains(target));
    if (isNear || (isDriving && !call.step.isPersonActing)) others.push(toReport(event));
  }
  window.addEventListener(ACTION_EVENT, onAction, true);

  /** A search that the page did not answer at once may be waiting for a pause in the typing. */
  let isSearchDue = false;
  let wereValid = new Set<Element>();

  /** Operates some elements. Handlers that start meanwhile count as started by the step. */
  async function drive(elements: Element[], operate: () => unknown) {
    if (trace.did === 'trigger')
      wereValid = new Set(
        fieldsIn(page(), trace.form).flatMap((field) => (fieldError(field) ? [] : field.entry.element)),
      );
    if (trace.did === 'search') regions.beforeSearch();
    trace.touched.push(...elements);
    isDriving = true;
    try {
      await operate();
      await flush();
      isSearchDue = trace.did === 'search' && !regions.hasReacted();
    } finally {
      isDriving = false;
    }
  }

  const isLoading = ({ element }: Entry) => element.isConnected && stateOf(entryAt(element)) === 'loading';
  const isSaving = () => others.some(({ said }) => !said);

  /** Waits for the handlers that the step started, and for the fields to stop loading. False at the timeout. */
  async function untilSaved(fields: Control[]): Promise<boolean> {
    const parts = fields.flatMap(partsOf);
    const isBusy = () => isSaving() || parts.some(isLoading);
    if (!isBusy()) return true;
    return call.timed(async (signal) => {
      while (isBusy() && !signal.aborted) {
        await unlessAborted(Promise.all(others.map(({ ended }) => ended)), signal);
        await waitWhile(
          () => parts.some(isLoading),
          parts.map(({ element }) => element),
          signal,
        );
        await flush();
      }
      return !isBusy();
    });
  }

  /** The worst that the page has declared, or else what the step has checked. */
  function declared(): ActionReport {
    const own = trace.run?.declared() ?? {};
    // A form that saves itself as it is filled may well be invalid half way.
    const isOwnFailure = own.status === 'error' || (own.status === 'invalid' && !trace.checked);
    const failure = isOwnFailure ? own : others.find(({ said }) => said?.status === 'error')?.said;
    const report = failure ?? trace.checked ?? own;
    // What a handler says of a field that is hidden from agents stays hidden.
    const fields = Object.entries(report.fields ?? {}).filter(
      ([name]) => !trace.form?.hiddenNames.includes(name),
    );
    return { ...report, fields: Object.fromEntries(fields) };
  }

  const countFailures = () =>
    [trace.run?.declared(), ...others.map(({ said }) => said)].filter((said) => said?.status === 'error')
      .length;

  /** The fields whose errors count against the step. */
  function fieldsAtStake(): Control[] {
    const { did, form, wrote, kept } = trace;
    const fields = did === 'scroll' ? [] : fieldsIn(page(), form);
    if (did === 'submit') return fields;
    if (did !== 'trigger') {
      const ids = new Set([...wrote, ...kept].map(fieldId));
      return fields.filter((field) => ids.has(fieldId(field)));
    }
    // For a plain button, only errors that are new once its handler has run count.
    return trace.run?.declared().status ? fields.filter(({ entry }) => wereValid.has(entry.element)) : [];
  }

  /** A field's error. If it already held the value, it saved nothing, so its last failure still stands. */
  function errorOf(field: Control): string | undefined {
    const error = fieldError(field);
    const isKept = trace.did !== 'submit' && trace.kept.some((each) => fieldId(each) === fieldId(field));
    return error && isKept ? `${error} (It held this value already, so nothing was sent again.)` : error;
  }

  const alerts = () => screen.newStatuses(page()).filter(isAlert);

  function alert(): Evidence['alert'] {
    const found = alerts();
    const isGrave = ({ entry }: Status) =>
      entry.contract.state === 'error' || trace.form?.entry.element.contains(entry.element);
    return found.some(isGrave) ? 'error' : found[0] && 'plain';
  }

  /** The evidence from the step's own control, form and fields. */
  function ownEvidence(): Evidence {
    const { run, did, wrote, hasSentItself } = trace;
    return {
      declared: declared(),
      isRunning:
        run?.isRunning() || isSaving() || (did !== 'submit' && wrote.flatMap(partsOf).some(isLoading)),
      fieldErrors: byFieldName(fieldsAtStake(), errorOf),
      alert: alert(),
      hasSentItself,
    };
  }

  return {
    page,
    trace,
    drive,
    untilSaved,
    declared,
    countFailures,
    ownEvidence,
    alert,
    /** Waits for the regions that the step set loading. */
    async regionEvidence() {
      if (isSearchDue) await unlessAborted(sleep(DEBOUNCE_MS), call.signal);
      return regions.end(trace.touched, trace.did === 'search', alerts);
    },
    changes: (said: string | undefined) => screen.changes(page(), said),
    stop() {
      window.removeEventListener(ACTION_EVENT, onAction, true);
      for (const each of [screen, regions]) each.stop();
      stopTracking();
    },
  };
}
