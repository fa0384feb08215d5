import { expect, test } from 'vitest';
import { mount } from './mount';

const PARTS = {
  'a status': '<p data-ai-role="status">Saved</p>',
  'a live region': '<p aria-live="polite">Saved</p>',
  'a note': '<p data-agent-visible="true">Prices exclude tax</p>',
  'a screen': '<p data-ai-screen="inner">Inner</p>',
  'a modal': '<p data-ai-role="modal" data-ai-id="ask">Sure?</p>',
  'a field with only a type': '<p data-ai-field-type="text" data-ai-field-name="city">Oslo</p>',
  'a native field': '<input id="city" data-ai-field-name="city">',
  'a menu': `<button data-ai-action="more" data-ai-reveals='["archive"]'>More</button>`,
  'a form with its button': '<form><button data-ai-action="save">Save</button></form>',
  'a button of a form elsewhere': '<form id="f"></form><button form="f" data-ai-action="save">Save</button>',
  'a busy action': '<button data-ai-action="save" aria-busy="true">Save</button>',
  'a pressed action': '<button data-ai-action="pin" aria-pressed="true">Pin</button>',
  'a disabled group': '<fieldset disabled><button data-ai-action="save">Save</button></fieldset>',
  'an inert group': '<p inert><button data-ai-action="save">Save</button></p>',
  'a table': '<table data-ai-entity="line"><tr data-ai-entity-id="7"><td>Tea</td></tr></table>',
};

// A read makes fewer checks of an element whose attributes are all common ones. `lang` is not among those.
test.for(Object.entries(PARTS))('%s in a row is read the same with an unrelated attribute', ([, part]) => {
  const runtime = mount(`<table data-ai-role="table" data-ai-id="users" data-ai-entity="user">
    <tr data-ai-entity-id="1"><td>Ann</td><td>${part}</td></tr></table>`);
  const read = () => [runtime.getAvailableActions(), runtime.snapshot(), runtime.snapshot({ text: true })];
  const before = read();
  for (const element of document.body.querySelectorAll('*')) element.setAttribute('lang', 'en');
  expect(read()).toEqual(before);
});
