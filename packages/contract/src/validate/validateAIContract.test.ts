import { describe, expect, it } from 'vitest';
import { mountHtml } from '../../../../test/mountHtml.js';
import { validateAIContract } from '../index.js';

const SAVE = 'data-ai-role="action" data-ai-id="save" data-ai-action="save"';
const save = (more = '') => `<button ${SAVE} ${more}></button>`;
const radio =
  '<input type="radio" name="plan" data-ai-role="field" data-ai-id="plan" data-ai-field-type="radio">';

const validate = (html, options) => validateAIContract(mountHtml(html), options);
const codes = (findings) => findings.map(({ code }) => code);

it.each([
  ['unknown-role', '<p data-ai-role="widget"></p>'],
  ['unknown-state', save('data-ai-state="busy"')],
  ['unknown-state', save('data-ai-state=""')],
  ['unknown-risk', save('data-ai-risk="severe"')],
  ['unknown-action-type', save('data-ai-action-type="remove"')],
  ['unknown-field-type', '<input data-ai-role="field" data-ai-field-type="money">'],
  ['malformed-json', save(`data-ai-side-effects="['mail']"`)],
  ['malformed-json', save('data-ai-reveals="edit"')],
  ['malformed-json', '<p data-ai-field-options="{}"></p>'],
  ['malformed-rate-limit', save('data-ai-rate-limit="often"')],
  ['malformed-boolean', save('data-ai-idempotent="1"')],
  ['malformed-number', '<table data-ai-total-rows="many"></table>'],
  ['malformed-result', save('data-ai-result="ok"')],
  ['action-without-name', '<button data-ai-role="action" data-ai-id="save" data-ai-action=" "></button>'],
  ['action-without-id', '<button data-ai-role="action" data-ai-action="save"></button>'],
  ['field-without-type', '<input data-ai-role="field" data-ai-id="name">'],
  ['duplicate-id', save() + save()],
  ['duplicate-id', save('hidden') + save() + save()],
  ['entity-id-without-entity', '<p data-ai-entity-id="0"></p>'],
  ['state-contradicts-disabled', save('disabled data-ai-state="idle"')],
  ['state-contradicts-disabled', save('aria-disabled="true" data-ai-state="idle"')],
  ['state-contradicts-disabled', save('data-ai-state="disabled"')],
  ['action-not-focusable', `<div ${SAVE}></div>`],
  ['action-not-focusable', `<a ${SAVE}></a>`],
  ['action-not-focusable', '<span data-ai-action="save"></span>'],
  ['action-not-focusable', save('tabindex="-1"')],
])('finds the error %s in %s', (code, html) => {
  const { valid, errors, warnings } = validate(html);
  expect({ valid, errors: codes(errors), warnings }).toEqual({ valid: false, errors: [code], warnings: [] });
  expect(errors[0].element).toBeInstanceOf(Element);
  expect(errors[0].fix).toMatch(/^[A-Z].+\.$/);
});

it.each([
  ['misspelled-attribute', save('data-ai-acton="x"')],
  ['misspelled-attribute', save('data-ai-entityid="x"')],
  ['misspelled-attribute', save('data-ai-sesnitive')],
  ['control-without-contract', '<button>Save</button>'],
  ['control-without-contract', '<div role="switch" tabindex="0"></div>'],
  ['control-without-contract', '<form data-ai-role="form"><input></form>'],
])('warns of %s in %s', (code, html) => {
  const { valid, warnings } = validate(html);
  expect({ valid, warnings: codes(warnings) }).toEqual({ valid: true, warnings: [code] });
});

it.each([
  [
    'untidy words',
    '<button data-ai-role=" ACTION" data-ai-id="a" data-ai-action="a" data-ai-state="Idle "></button>',
  ],
  ['custom attributes', save('data-ai-approval-state="x" data-ai-status="x" data-ai-agent-active="true"')],
  ['a twin that is not displayed', `${save()}<p style="display:none">${save()}</p>`],
  ['a twin in a closed dialog', `<dialog>${save()}</dialog>${save()}`],
  ['a twin in closed details', `<details><summary>More</summary>${save()}</details>${save()}`],
  ['a twin hidden from agents', `${save()}<p data-ai-hidden="true">${save()}</p>`],
  ['a radio group', radio + radio],
  ['a row whose table has the type', '<table data-ai-entity="user"><tr data-ai-entity-id="1"></tr></table>'],
  ['a loading button that is disabled', save('disabled data-ai-state="loading"')],
  ['a button disabled by its fieldset', `<fieldset disabled>${save('data-ai-state="disabled"')}</fieldset>`],
  ['a focusable div', `<div role="button" tabindex="0" ${SAVE}></div>`],
  ['a menu item that arrow keys reach', `<div role="menuitem" tabindex="-1" ${SAVE}></div>`],
  [
    'a form with plain named controls',
    '<form data-ai-action="join"><input name="mail"><button></button></form>',
  ],
  ['a control in a field', '<p data-ai-role="field" data-ai-field-type="text"><input></p>'],
  [
    'links and hidden controls',
    '<a href="/">Home</a><input type="hidden"><p data-ai-hidden><button></button></p>',
  ],
])('finds nothing wrong with %s', (_what, html) => {
  expect(validate(html)).toEqual({ valid: true, errors: [], warnings: [] });
});

it('names the likely word in the fix', () => {
  const { errors, warnings } = validate(save('data-ai-state="laoding" data-ai-rsik="high"'));
  expect(errors[0].fix).toBe('Write "loading".');
  expect(warnings[0].fix).toContain('Write data-ai-risk');
});

describe('options', () => {
  it('accepts custom roles', () => {
    expect(validate('<p data-ai-role="Chart"></p>', { customRoles: ['chart'] }).valid).toBe(true);
  });

  it('takes a registered name for no misspelling, and checks its values', () => {
    const customAttributes = [{ name: 'stage', values: ['Draft'] }];
    expect(validate('<p data-ai-stage=" draft"></p>', { customAttributes })).toMatchObject({
      errors: [],
      warnings: [],
    });
    expect(codes(validate('<p data-ai-stage="live"></p>', { customAttributes }).errors)).toEqual([
      'unknown-custom-value',
    ]);
  });
});

describe('the root', () => {
  it('is checked itself, with its shadow root', () => {
    const host = mountHtml('<p data-ai-role="widget"></p>').firstElementChild;
    host.attachShadow({ mode: 'open' }).innerHTML = save('data-ai-risk="severe"');
    expect(codes(validateAIContract(host).errors)).toEqual(['unknown-role', 'unknown-risk']);
  });

  it('may be a document', () => {
    mountHtml(save() + save());
    expect(codes(validateAIContract(document).errors)).toEqual(['duplicate-id']);
  });

  it('may be off the page, where ids still must differ', () => {
    const root = mountHtml(save() + save() + save('hidden'));
    root.remove();
    expect(codes(validateAIContract(root).errors)).toEqual(['duplicate-id']);
  });

  it('may be HTML that was parsed and never shown', () => {
    const parsed = new DOMParser().parseFromString(save() + save(), 'text/html');
    expect(codes(validateAIContract(parsed).errors)).toEqual(['duplicate-id']);
  });

  it.each([null, undefined, '#app', {}])('is refused if it is %j', (root) => {
    expect(() => validateAIContract(root)).toThrow(/needs an element or a document.*Pass the container/);
  });
});
