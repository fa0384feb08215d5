import { expect, test } from 'vitest';
import { $, mount } from './mount.js';

function form(html) {
  const runtime = mount(`<form data-ai-role="form" data-ai-id="f"><label for="x1">Due</label>${html}</form>`);
  return (value) => runtime.fill('f', { Due: value });
}

const range = (length) => Array.from({ length }, (_, at) => at + 1);

test('a number is not lost in a box that lets only single digits be typed', async () => {
  const fill = form('<input id="x1" role="spinbutton" value="20">');
  $('input').oninput = ({ target, inputType, data }) => {
    if (inputType === 'insertText' && !/^\d$/.test(data)) target.value = '';
  };
  expect([await fill(85), $('input').value]).toEqual([{ status: 'success' }, '85']);
});

test('a date is typed as the placeholder asks, and one that the picker erases leaves the old one', async () => {
  const fill = form('<input id="x1" placeholder="DD.MM.YYYY" value="10.03.2030">');
  $('input').onblur = ({ target }) => target.value.endsWith('.2030') || (target.value = '');
  expect([(await fill('2031-08-03')).status, $('input').value]).toEqual(['refused', '10.03.2030']);
  expect([await fill('2030-08-03'), $('input').value]).toEqual([{ status: 'success' }, '03.08.2030']);
});

test('a picker may write the date in its own way, but going back to its old date is a refusal', async () => {
  const fill = form('<input id="x1" value="03/10/2030">');
  const written = { '2030-08-03': '08/03/2030', '2030-03-08': '08/03/2030', '2031-05-17': 'May 17, 2031' };
  $('input').onblur = ({ target }) => (target.value = written[target.value] ?? target.value);
  const statuses = [];
  for (const date of Object.keys(written)) statuses.push((await fill(date)).status);
  expect(statuses).toEqual(['success', 'refused', 'success']);
});

test.for(['2030-08-03', ''])('a calendar that is no grid is closed after typing %j', async (text) => {
  const days = range(31).map((day) => `<span>${day}</span>`);
  const fill = form(
    `<input id="x1" value="2030-03-10"><div role="application" hidden>${days.join('')}</div>`,
  );
  $('input').oninput = () => ($('[role=application]').hidden = false);
  $('form').onmousedown = () => ($('[role=application]').hidden = true);
  expect([await fill(text), $('[role=application]').hidden]).toEqual([{ status: 'success' }, true]);
});

/** A picker that opens at March 2030. `grid` draws a month, whose days have `data-day`. PageDown goes back a month. */
function calendar(grid) {
  const fill = form(`<input id="x1" role="combobox" readonly aria-controls="popup" aria-expanded="false">
    <div id="popup" role="dialog" hidden><button type="button">Next month</button><div id="month"></div></div>`);
  const month = new Date(Date.UTC(2030, 2));
  const iso = (day) => month.toJSON().slice(0, 8) + String(day).padStart(2, '0');
  function turn(by) {
    month.setUTCMonth(month.getUTCMonth() + by);
    const name = month.toLocaleDateString('en', { month: 'long', year: 'numeric', timeZone: 'UTC' });
    $('#month').innerHTML = grid(name, iso);
  }
  function show(isOpen) {
    $('#popup').hidden = !isOpen;
    $('input').setAttribute('aria-expanded', isOpen);
  }
  $('input').onkeydown = ({ key }) => show(key === 'ArrowDown');
  $('button').onclick = () => turn(1);
  $('#month').onkeydown = ({ key }) => key === 'PageDown' && turn(-1);
  $('#month').onclick = ({ target }) => {
    if (target.dataset.day) $('input').value = iso(target.dataset.day);
    show(false);
  };
  turn(0);
  return fill;
}

const cells = range(28)
  .map((day) => `<td tabindex="-1" data-day="${day}">${day}</td>`)
  .join('');

test.for([
  [
    "has today's date in its name too",
    '2030-04-03',
    (name) => `<table role="grid" aria-label="${name}, Today is December 24, 2026"><tr>${cells}</table>`,
  ],
  [
    'keeps a hidden row for its animation',
    '2030-04-03',
    (name) => `<table role="grid" aria-label="${name}"><tr aria-hidden="true"><td>3</td><tr>${cells}</table>`,
  ],
  [
    'names only its cells, in numbers',
    '2030-04-03',
    (_, iso) =>
      `<table role="grid"><tr>${range(28)
        .map(
          (day) => `<td aria-label="${iso(day)}"><span aria-disabled="false" data-day="${day}">${day}</span>`,
        )
        .join('')}</table>`,
  ],
  [
    'turns the other way on the page keys',
    '2031-05-17',
    (name) => `<table role="grid" aria-label="${name}"><tr>${cells}</table>`,
  ],
])('a date is chosen in a calendar that %s', async ([, date, grid]) => {
  const fill = calendar(grid);
  expect([await fill(date), $('input').value]).toEqual([{ status: 'success' }, date]);
});
