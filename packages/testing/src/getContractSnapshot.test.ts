import { expect, it } from 'vitest';
import { mountHtml } from '../../../test/mountHtml.js';
import { getAiContract, getContractSnapshot } from './index.js';

const snapshot = (html) => getContractSnapshot(mountHtml(html));

it('getAiContract gives the own data-ai-* attributes of an element, as written', () => {
  const root = mountHtml(
    '<p data-ai-entity="user"><b id="x" data-ai-role=" Action" data-ai-step=""></b></p>',
  );
  expect(getAiContract(root.querySelector('b'))).toStrictEqual({
    'data-ai-role': ' Action',
    'data-ai-step': '',
  });
  expect(() => getAiContract(null)).toThrow('getAiContract needs an element, but got null');
});

it('is a readable tree that restyling does not change', () => {
  const before = snapshot(`<section data-ai-role="section" data-ai-section="billing">
    <button data-ai-role="action" data-ai-action="pay" data-ai-label="Pay now" data-ai-b="2" data-ai-a="1"></button>
  </section>`);
  const after = snapshot(`<div class="card" data-ai-section="billing" data-ai-role="section"><p><span>
    <a data-ai-a="1" data-ai-b="2" data-ai-label="Pay now" data-ai-action="pay" data-ai-role="action" data-ai-agent-active="true">New</a>
  </span></p></div>`);
  expect(before).toBe('- section section=billing\n  - action action=pay label="Pay now" a=1 b=2');
  expect(after).toBe(before);
});

it('keeps any text on one line', () => {
  expect(snapshot(`<p data-ai-label='a\n- "b"'></p>`)).toBe('- label="a\\n- \\"b\\""');
});

it('holds nothing sensitive, and nothing hidden from agents', () => {
  const text = snapshot(`<p data-ai-sensitive="true"><b data-ai-value="4242"></b></p>
    <p data-ai-hidden="true"><b data-ai-action="debug"></b></p>`);
  expect(text).toBe('- sensitive=true\n  - value="[redacted]"\n- hidden=true');
});
