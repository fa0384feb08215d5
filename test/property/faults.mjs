const runtime = (file) => `packages/runtime/src/${file}.ts`;

/** Each fault, as the edits that take its fix out: `[file, text, replacement]`. */
export const faults = {
  'a step acts on rows that are loading or failed to load': [
    [runtime('guard/staleRows'), 'if (!region) return undefined;', 'return undefined;'],
    [runtime('outcome/decide'), 'if (busyRegion !== undefined)', 'if (false)'],
  ],
  'a search that fails does not stop the run': [
    [runtime('guard/staleRows'), 'isBusyRegion(each) || hasFailedToLoad(each)', 'isBusyRegion(each)'],
    [runtime('outcome/decide'), 'if (regionError !== undefined)', 'if (false)'],
  ],
  'a search that waits for a pause is not waited for': [
    [runtime('outcome/observe'), 'if (isSearchDue)', 'if (false)'],
  ],
  'a yes covers a selection that has grown': [[runtime('guard/fingerprint'), 'selection(page), ', '']],
  'an error on a field does not count against success': [
    [runtime('outcome/observe'), 'byFieldName(fieldsAtStake(), errorOf)', '{}'],
  ],
  'an alert does not count against a handler that only resolved': [
    [runtime('outcome/decide'), "const isAlerted = status === 'success'", 'const isAlerted = false'],
    ['packages/components/src/forms/form/useFormRun.ts', 'isAssumed && alerts.isInDoubt', 'false'],
  ],
  'a fill does not wait for a field that saves itself': [
    [runtime('outcome/observe'), 'if (!isBusy()) return true;', 'return true;'],
    [runtime('outcome/decide'), 'if (evidence.isRunning)', 'if (false)'],
  ],
  'a form that sends itself is sent again': [
    [runtime('act/submit'), 'step.holding = [', '['],
    [runtime('act/submit'), 'if (trace.hasSentItself) return undefined;', 'trace.hasSentItself = false;'],
  ],
  'a form that moves to another record is filled and submitted all the same': [
    [runtime('act/submit'), 'form.entry.entityId === record', 'true'],
    [runtime('act/fill/fill'), 'was === is || (was === undefined && hasRun())', 'true'],
  ],
  'a secret that the page repeats is passed on': [
    [runtime('act/finish'), 'redactor(page)(boundData(outcome))', 'boundData(outcome)'],
  ],
};
