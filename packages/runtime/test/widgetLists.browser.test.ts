import { expect, test } from 'vitest';
import { $, mount } from './mount.js';

const FRUITS = ['Fig', 'Lime', 'Plum'];
const BOX = '<input id="x1" role="combobox" aria-controls="list" aria-expanded="false">';
const BUTTON =
  '<button id="x1" type="button" role="combobox" aria-controls="list" aria-expanded="false">Fruits</button>';

/**
 * A combobox whose options exist only while it is open. `held` is the app's state. A click on an element with
 * `data-pick` toggles its fruit, or replaces the choice if `isSingle`.
 */
function combobox(html, option, { held = ['Fig'], isSingle = false, draw = () => {} } = {}) {
  const runtime = mount(`<form data-ai-role="form" data-ai-id="f"><label for="x1">Fruit</label>
    <div>${html}</div><div id="list" role="listbox" hidden></div></form>`);
  const [trigger, list] = [$('#x1'), $('#list')];
  const app = { held };
  function render(isOpen) {
    list.hidden = !isOpen;
    trigger.setAttribute('aria-expanded', isOpen);
    list.innerHTML = isOpen ? FRUITS.map((name) => option(name, app.held.includes(name))).join('') : '';
    draw(app.held);
  }
  $('form').onkeydown = ({ key }) => /ArrowDown|Escape/.test(key) && render(key === 'ArrowDown');
  $('form').onpointerdown = ({ target }) => target === $('form') && render(false);
  $('form').onclick = ({ target }) => {
    const name = target.closest('[data-pick]')?.dataset.pick;
    if (!name) return;
    const others = app.held.filter((each) => each !== name);
    app.held = isSingle ? [name] : app.held.includes(name) ? others : [...others, name];
    render(!isSingle && !list.hidden);
  };
  render(false);
  return Object.assign(app, { fill: (value) => runtime.fill('f', { Fruit: value }) });
}

const plain = (name, isHeld) =>
  `<div role="option" data-pick="${name}" aria-selected="${isHeld}">${name}</div>`;
const ticked = (name, isHeld) => plain(name, isHeld).replace('>', '><input type="checkbox">');
const showInBox = (held) => ($('#x1').value = held.join(', '));

test('an option may leave its handler, and its mark as disabled, to the element in it', async () => {
  const option = (name) =>
    `<div role="option"><a data-pick="${name}" aria-disabled="${name === 'Plum'}">${name}</a></div>`;
  const app = combobox(BOX, option, { isSingle: true, draw: showInBox });
  expect((await app.fill('Plum')).fields.Fruit).toContain('disabled');
  expect([await app.fill('Lime'), app.held]).toEqual([{ status: 'success' }, ['Lime']]);
});

test.for([
  ['Durian', 'No such option'],
  ['', 'cannot be emptied'],
])('the text %j is refused if the app keeps its choice', async ([text, advice]) => {
  const app = combobox(BOX, plain, { isSingle: true });
  showInBox(app.held);
  // The mark is gone from each key until the list opens again.
  $('#x1').oninput = () => $('#list').replaceChildren();
  $('#list').onclick = ({ target }) => showInBox([target.textContent]);
  expect((await app.fill(text)).fields.Fruit).toContain(advice);
  expect([app.held, $('#x1').value]).toEqual([['Fig'], 'Fig']);
});

test.for([
  [
    'menu items that can be ticked',
    BUTTON,
    (...given) => plain(...given).replace('option', 'menuitemcheckbox'),
  ],
  ['options with checkboxes', BUTTON, ticked],
  ['a read-only text box', BOX.replace('>', ' readonly>'), ticked, showInBox],
])('several are chosen with %s', async ([, html, option, draw]) => {
  const app = combobox(html, option, { draw });
  expect([await app.fill(['Lime', 'Plum']), app.held]).toEqual([{ status: 'success' }, ['Lime', 'Plum']]);
});

test('a count of the choices is not removed as a chip, which would clear them all', async () => {
  const count = '<div><span id="count"></span><button type="button" aria-label="Clear all">×</button></div>';
  const option = (name, isHeld) => ticked(name, isHeld).replace('>', name === 'Plum' ? ' disabled>' : '>');
  const app = combobox(count + BOX, option, { draw: (held) => ($('#count').textContent = held.length) });
  $('button').onclick = () => (app.held = []);
  expect((await app.fill(['Fig', 'Plum'])).fields.Fruit).toContain('disabled');
  expect([await app.fill(['Fig', 'Lime']), app.held]).toEqual([{ status: 'success' }, ['Fig', 'Lime']]);
});

test('each option in a list box of chips removes only itself', async () => {
  const chip = (name) =>
    `<button type="button" role="option" data-pick="${name}"><span>${name}</span><svg></svg></button>`;
  const app = combobox(`<div role="listbox" id="chips"></div>${BOX}`, plain, {
    held: ['Fig', 'Lime'],
    draw: (held) => ($('#chips').innerHTML = held.map(chip).join('')),
  });
  expect([await app.fill(['Lime']), app.held]).toEqual([{ status: 'success' }, ['Lime']]);
});

test('options that take focus when clicked are still chosen by click, under a text box', async () => {
  const app = combobox(BOX, (...given) => ticked(...given).replace('>', ' tabindex="-1">'), { held: [] });
  // The list is drawn anew, so this keeps focus where the click put it.
  document.body.addEventListener('click', () => $('[role=option]').focus(), { once: true });
  expect([await app.fill(['Fig', 'Lime']), app.held]).toEqual([{ status: 'success' }, ['Fig', 'Lime']]);
});
