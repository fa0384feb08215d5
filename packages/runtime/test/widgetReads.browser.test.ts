import { expect, test } from 'vitest';
import { $, mount } from './mount.js';

// Each piece of markup is in the manner of some library's widget.

const form = (html) => mount(`<form data-ai-role="form" data-ai-id="f">${html}</form>`);
const read = (runtime) => runtime.getFormSchema('f').fields.map(({ label, value }) => [label, value]);

test('radios with no name are one field for each group', async () => {
  const group = (legend) => `<fieldset><legend>${legend}</legend>
    <div><label><input type="radio" checked>Small</label></div><div><label><input type="radio">Large</label></div></fieldset>`;
  const runtime = form(group('Cup') + group('Plate'));
  $('form').onchange = ({ target }) => {
    for (const radio of target.closest('fieldset').elements) radio.checked = radio === target;
  };
  expect(await runtime.fill('f', { Plate: 'Large' })).toEqual({ status: 'success' });
  expect(read(runtime)).toEqual([
    ['Cup', 'Small'],
    ['Plate', 'Large'],
  ]);
});

test.for([
  [
    'a checkbox role around a native switch',
    `<div role="checkbox" aria-checked="true"><input id="x1" type="checkbox" role="switch" checked></div>`,
    true,
  ],
  [
    'a slider and the number box that shares its label',
    `<div role="slider" tabindex="0" aria-labelledby="name" aria-valuenow="20">•</div>
    <input type="number" aria-labelledby="name" value="20">`,
    20,
  ],
  [
    'a select and its arrow, which takes no focus',
    `<input id="x1" readonly aria-haspopup="listbox" value="Fig">
    <div role="button" aria-haspopup="listbox" aria-label="Open">▾</div>`,
    'Fig',
  ],
  [
    'a select whose arrow has a name',
    `<button id="x1" type="button" role="combobox">Fig<svg role="img" aria-label="Open menu"></svg></button>`,
    'Fig',
  ],
  [
    'chips that are the options of a list box',
    `<div><div role="listbox" aria-label="Chosen"><button type="button" role="option"><span>Fig</span><svg></svg></button></div>
    <input id="x1" role="combobox"></div>`,
    ['Fig'],
  ],
  [
    'chips that are the items of a list',
    `<ul><li><span>Fig</span><svg></svg></li><li><input id="x1" role="combobox"></li></ul>`,
    ['Fig'],
  ],
  [
    'choices that only a closed list marks',
    `<input id="x1" role="combobox" aria-controls="list"><div id="list" role="listbox" aria-multiselectable="true" hidden>
    <div role="option" aria-selected="true">Fig</div><div role="option">Lime</div>
    <div role="option" aria-selected="true" data-ai-hidden>Plum</div></div>`,
    ['Fig'],
  ],
  [
    'boxes that say which character of a code they take',
    `<div>${[1, 2, 3, 4].map((at) => `<input aria-label="One time password character ${at}">`).join('')}</div>`,
    '[redacted]',
  ],
])('one field is read from %s', ([, html, value]) => {
  const runtime = form(`<div><label id="name" for="x1">Thing</label>${String(html)}</div>`);
  expect(read(runtime)).toEqual([['Thing', value]]);
});

test('a live region around a modal is no status', () => {
  const runtime = mount(
    '<div aria-live="polite"><div role="dialog" aria-modal="true" aria-label="Edit">Text</div></div>',
  );
  const { modal, statuses } = runtime.snapshot();
  expect([modal.label, statuses]).toEqual(['Edit', undefined]);
});
