import { describe, expect, it } from 'vitest';
import { mountHtml } from '../../../../test/mountHtml.js';
import { attributes, readContract } from '../index.js';
import { attributeKey, attributeName } from '../vocabulary/attributes.js';
import { needsPerson } from '../vocabulary/guard.js';
import { readInherited } from './readInherited.js';

const read = (markup) => readContract(mountHtml(`<div ${markup}></div>`).firstElementChild);

it.each([
  ['class="x" data-ai-workflow="draft"', {}],
  ['data-ai-role=" Action " data-ai-state="LOADING"', { role: 'action', state: 'loading' }],
  ['data-ai-id=" save " data-ai-entity-id=" 0 "', { id: 'save', entityId: ' 0 ' }],
  ['data-ai-label="" data-ai-value=""', { value: '' }],
  ['data-ai-required data-ai-idempotent=" False"', { required: true, idempotent: false }],
  ['data-ai-total-rows=" 0 "', { totalRows: 0 }],
  ['data-ai-result="Success"', { result: 'success' }],
  ['data-ai-result="ERROR : at 10:30\nagain"', { result: 'error:at 10:30\nagain' }],
  ['data-ai-result="error"', { result: 'error:' }],
  ['data-ai-rate-limit="5 / Minute"', { rateLimit: '5/minute' }],
  [`data-ai-side-effects=' ["a", "b"] '`, { sideEffects: ['a', 'b'] }],
  [
    `data-ai-field-options='["a",{"value":"b"},{"value":"c","label":"C","disabled":true}]'`,
    {
      fieldOptions: [
        { value: 'a', label: 'a' },
        { value: 'b', label: 'b' },
        { value: 'c', label: 'C', disabled: true },
      ],
    },
  ],
  ['axag-intent="order.pay" axag-action-type="write"', { action: 'order.pay', actionType: 'mutate' }],
  ['axag-intent="order.pay" data-ai-action="pay"', { action: 'pay' }],
  ['data-ai-risk="low" axag-risk-level="critical"', { risk: 'critical' }],
])('reads %s', (markup, expected) => {
  expect(read(markup)).toEqual(expected);
});

it.each([
  ['state', 'busy'],
  ['state', 'constructor'],
  ['totalRows', '-1'],
  ['totalRows', '1.5'],
  ['required', 'yes'],
  ['result', 'errors'],
  ['rateLimit', '5/week'],
  ['sideEffects', 'mail'],
  ['sideEffects', '"mail"'],
  ['sideEffects', '[1]'],
  ['sideEffects', 'null'],
  ['fieldOptions', '[null]'],
  ['fieldOptions', '[{"value":1}]'],
])('marks %s=%s as malformed, and gives no value', (key, text) => {
  expect(read(`${attributeName(key)}='${text}'`)).toEqual({ malformed: [key] });
});

it.each(['sensitive', 'hidden', 'confirmationRequired', 'approvalRequired'])(
  'holds an unreadable %s to be true',
  (key) => {
    expect(read(`${attributeName(key)}="yes"`)[key]).toBe(true);
  },
);

it.each([
  ['data-ai-risk="medium" data-ai-action-type="mutate"', false],
  ['data-ai-confirmation-required="false"', false],
  ['data-ai-risk="HIGH"', true],
  ['data-ai-risk="critical" data-ai-confirmation-required="false"', true],
  ['data-ai-action-type="delete" data-ai-risk="none"', true],
  ['data-ai-confirmation-required', true],
  ['data-ai-risk="hihg"', true],
  ['data-ai-action-type="remove"', true],
])('%s needs a person: %s', (markup, expected) => {
  expect(needsPerson(read(markup))).toBe(expected);
});

it('turns every key into a name and back', () => {
  const keys = Object.keys(attributes);
  expect(keys.map(attributeName).map(attributeKey)).toEqual(keys);
});

it.each([
  ['', { entity: 'user', entityId: '1' }],
  ['data-ai-entity-id="2"', { entity: 'user', entityId: '2' }],
  ['data-ai-entity="user"', { entity: 'user', entityId: '1' }],
  ['data-ai-entity="order"', { entity: 'order' }],
])('inherits over DOM ancestors and out of a shadow root, given %j', (markup, record) => {
  const root = mountHtml(
    '<div data-ai-entity="user" data-ai-entity-id="1" data-ai-section="team"><p></p></div>',
  );
  const shadow = root.querySelector('p').attachShadow({ mode: 'open' });
  shadow.innerHTML = `<span ${markup}><b></b></span>`;
  expect(readInherited(shadow.querySelector('b'))).toEqual({ ...record, section: 'team' });
});

describe('the actions behind a closed control', () => {
  function reveals(text) {
    const button = document.createElement('button');
    button.setAttribute('data-ai-reveals', text);
    return readContract(button);
  }

  it('are objects, whether written as names or not', () => {
    const item = {
      action: 'delete',
      risk: ' High',
      confirmationRequired: true,
      sideEffects: ['Mail'],
      colour: 'red',
    };
    expect(reveals(JSON.stringify([' edit', item, { action: 'copy', label: null }])).reveals).toEqual([
      { action: 'edit' },
      { action: 'delete', risk: 'high', confirmationRequired: true, sideEffects: ['Mail'] },
      { action: 'copy' },
    ]);
  });

  it.each([
    'edit',
    '"edit"',
    '[""]',
    '[7]',
    '[null]',
    '[{"label":"Edit"}]',
    '[{"action":{}}]',
    '["a",{"action":"b","risk":"huge"}]',
  ])('are malformed as %s', (text) => expect(reveals(text)).toEqual({ malformed: ['reveals'] }));
});
