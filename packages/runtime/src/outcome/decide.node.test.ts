import { expect, test } from 'vitest';
import { decide } from './decide.js';

const success = { status: 'success' };
const assumed = { status: 'success', isAssumed: true };
const failure = { status: 'error', code: 'taken', message: 'No.' };
const refusal = { status: 'refused', code: 'declined', message: 'Declined.' };
const fieldErrors = { name: 'Taken' };
const loaded = { state: 'loaded' };
const loading = { state: 'loading' };
const broken = { state: 'loaded', failure: 'HTTP 500' };

// prettier-ignore
test.for([
  // After the step                                   Evidence                                                     Status
  ['nothing was declared',                            {},                                                          'triggered'],
  ['success was declared',                            { declared: success },                                       'success'],
  ['a failure was declared',                          { declared: failure },                                       'error'],
  ['validation stopped the handler',                  { declared: { status: 'invalid' } },                         'refused'],
  ['it was refused',                                  { refusal, declared: success },                              'refused'],
  ['a field is in error',                             { fieldErrors },                                             'error'],
  ['a field is in error, despite success',            { declared: success, fieldErrors },                          'error'],
  ['no field is in error',                            { declared: success, fieldErrors: {} },                      'success'],
  ['a region failed, despite success',                { declared: success, regionError: 'Down' },                  'error'],
  ['one region failed and another is busy',           { regionError: 'Down', busyRegion: 'list' },                 'error'],
  ['a region is busy, despite success',               { declared: success, busyRegion: 'list' },                   'pending'],
  ['it still runs',                                   { isRunning: true },                                         'pending'],
  ['it still runs, beside an old error',              { isRunning: true, fieldErrors, declared: failure },         'pending'],
  ['a handler resolved',                              { declared: assumed },                                       'success'],
  ['a handler resolved, and an alert appeared',       { declared: assumed, alert: 'plain' },                       'triggered'],
  ['success, and an alert that may be good news',     { declared: success, alert: 'plain' },                       'success'],
  ['success, and an alert of an error',               { declared: success, alert: 'error' },                       'triggered'],
  ['success, and a guarded action was stopped',       { declared: success, stopped: '' },                          'triggered'],
  ['a failure, and a guarded action was stopped',     { declared: failure, stopped: 'wipe' },                      'error'],
  ['the form sent itself',                            { declared: assumed, hasSentItself: true },                  'triggered'],
  ['the page was closed',                             { fault: { code: 'page-closed', message: 'Closed.' } },      'error'],
  ['the page is stuck',                               { isSilent: true },                                          'pending'],
  ['a new page loaded',                               { load: loaded },                                            'triggered'],
  ['a new page is loading',                           { load: loading },                                           'pending'],
  ['a new page failed',                               { load: broken },                                            'error'],
  ['success, then a new page',                        { inPage: success, load: loaded },                           'success'],
  ['success, then a new page that is loading',        { inPage: success, load: loading },                          'pending'],
  ['success, then a new page that failed',            { inPage: success, load: broken },                           'success'],
  ['a failure, then a new page that is loading',      { inPage: failure, load: loading },                          'error'],
  ['a refusal, then a new page',                      { inPage: refusal, load: loaded },                           'refused'],
])('%s', ([, evidence, status]) => {
  expect(decide(evidence).status).toBe(status);
});

const saying = (words) => expect.stringMatching(words);

test.for([
  [{ declared: { ...success, data: 1, message: 'Done.' } }, { status: 'success', message: 'Done.', data: 1 }],
  [
    { declared: { ...failure, data: 1 }, fieldErrors },
    { ...failure, data: 1, fields: fieldErrors },
  ],
  [{ declared: { status: 'error' } }, { status: 'error', message: 'The page reported a failure.' }],
  [
    { declared: { ...failure, fields: { name: 'Reserved' } }, fieldErrors },
    { ...failure, fields: { name: 'Reserved' } },
  ],
  [
    { declared: { status: 'invalid' }, fieldErrors, written: ['name'] },
    {
      status: 'refused',
      code: 'invalid-input',
      message: saying(/not submitted/),
      fields: fieldErrors,
      written: ['name'],
    },
  ],
  [{ fieldErrors }, { status: 'error', message: 'The page shows an error on a field.', fields: fieldErrors }],
  [
    { declared: success, fieldErrors },
    { status: 'error', message: saying(/check before/), fields: fieldErrors },
  ],
  [
    { declared: assumed, regionError: 'Down' },
    { status: 'error', code: 'load-failed', message: 'Down' },
  ],
  [
    { declared: success, regionError: 'Down.' },
    { status: 'error', code: 'load-failed', message: saying(/^Down\. .*do not repeat/) },
  ],
  [{ busyRegion: 'list' }, { status: 'pending', message: saying(/^"list" is still loading\. Do not retry/) }],
  [
    { declared: success, busyRegion: 'list' },
    { status: 'pending', message: saying(/reported success/) },
  ],
  [{ alert: 'error' }, { status: 'triggered' }],
  [
    { declared: assumed, alert: 'plain' },
    { status: 'triggered', message: saying(/An alert appeared/) },
  ],
  [{ stopped: 'wipe' }, { status: 'triggered', message: saying(/"wipe", which was stopped/) }],
  [{ refusal, written: [] }, refusal],
  [
    { declared: success, written: ['name'], isConfirmed: true },
    { status: 'success', confirmed: true },
  ],
  [
    { inPage: { ...success, changes: { screen: 'old' } }, load: { state: 'none' } },
    { ...success, changes: { screen: 'old' } },
  ],
  [
    { inPage: { ...success, changes: { screen: 'old' } }, load: loaded },
    { ...success, message: 'A new page loaded.' },
  ],
  [
    { load: broken },
    { status: 'error', code: 'load-failed', message: 'The next page failed to load: HTTP 500.' },
  ],
  [{ load: loading }, { status: 'pending', message: saying(/^A new page is still loading/) }],
  [
    { inPage: success, load: loading },
    { status: 'pending', message: saying(/reported success/) },
  ],
])('what it tells of %j', ([evidence, outcome]) => {
  expect(decide(evidence)).toStrictEqual(outcome);
});
