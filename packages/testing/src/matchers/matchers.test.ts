import { describe, expect, it } from 'vitest';
import { mountHtml } from '../../../../test/mountHtml.js';
import { aiContractMatchers } from '../index.js';

const button = () =>
  mountHtml(`<button data-ai-role="action" data-ai-id="pay" data-ai-action="pay" data-ai-entity-id="0"
    data-ai-idempotent="false" data-ai-side-effects='[ "mail" ]' data-ai-step="2">Pay</button>`)
    .firstElementChild;

describe('toHaveAiContract', () => {
  it.each([
    { role: 'action', entityId: 0 },
    { 'data-ai-role': 'action', 'data-ai-step': 2 },
    { idempotent: false, sideEffects: ['mail'], state: undefined },
    { action: expect.stringMatching(/^p/) },
  ])('passes on %j', (expected) => {
    expect(button()).toHaveAiContract(expected);
  });

  it.each([
    { role: 'field' },
    { entityId: undefined },
    { required: false },
    { idempotent: true },
    { sideEffects: [] },
  ])('fails on %j', (expected) => {
    expect(() => expect(button()).toHaveAiContract(expected)).toThrow('has another contract');
  });

  it('prints each difference and the whole contract', () => {
    expect(() => expect(button()).toHaveAiContract({ id: 'buy', state: 'idle' })).toThrow(
      /data-ai-id is "pay", expected "buy"\n {2}data-ai-state is absent, expected "idle".*"data-ai-step": "2"/s,
    );
    expect(() => expect(button()).not.toHaveAiContract({ id: 'pay' })).toThrow('not to have the contract');
  });

  it('refuses a check that could not fail, even when negated', () => {
    expect(() => expect(null).not.toHaveAiContract({ id: 'pay' })).toThrow('needs an element, but got null');
    expect(() => expect(button()).toHaveAiContract({})).toThrow('at least one attribute');
    expect(() => expect(button()).not.toHaveAiContract({ acton: 'pay' })).toThrow('does not know "acton"');
  });

  it('needs no more of its host than the equals that Jest also has', () => {
    const result = aiContractMatchers.toHaveAiContract.call({ equals: Object.is }, button(), { id: 'buy' });
    expect(result.pass).toBe(false);
    expect(result.message()).toContain('expected "buy"');
  });
});

describe('toHaveValidAiContract', () => {
  it('prints the rule, the element and the fix', () => {
    expect(() => expect(button()).toHaveValidAiContract()).toThrow(
      /entity-id-without-entity at <button> "pay"\n.*Fix: Add data-ai-entity/s,
    );
  });

  it('takes options, and passes over warnings', () => {
    const root = mountHtml('<p data-ai-role="chart"><button></button></p>');
    expect(root).not.toHaveValidAiContract();
    expect(root).toHaveValidAiContract({ customRoles: ['chart'] });
  });
});
