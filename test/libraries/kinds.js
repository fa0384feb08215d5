const one = {
  reads: 'Banana',
  give: 'Apple',
  state: 'f2',
  shows: /Apple/,
  forbidden: ['Cherry', 'Durian'],
};
const several = {
  reads: ['Banana', 'Grapefruit'],
  give: ['Apple', 'Grapefruit', 'Grape'],
  state: ['f2', 'f5', 'f6'],
  shows: /^(?!.*Banana)(?=.*Apple)(?=.*Grapefruit).*Grape(?!f)/s,
  forbidden: [['Banana', 'Cherry']],
};
const date = {
  reads: '2030-03-10',
  give: '2031-05-17',
  state: '2031-05-17',
  shows: /2031-05-17|5\W+17\W+2031|May 17, 2031/,
  forbidden: ['2031-06-25', '2029-11-02'],
};
const number = { reads: 20, give: 85, state: 85, shows: /85/ };

/**
 * For each kind of widget: what it `reads` as at first, what an agent will `give` it, the app's `state` after that, what
 * the widget then `shows`, and values that are `forbidden`.
 */
export const kinds = {
  select: one,
  emptySelect: { ...one, reads: '', forbidden: [] },
  windowedSelect: { reads: 'City 1', give: 'City 250', state: 'c250', shows: /City 250/, forbidden: ['Oz'] },
  autocomplete: one,
  lateAutocomplete: { ...one, reads: '', forbidden: ['Durian'] },
  // It starts with the text of an option, and takes any other.
  freeText: { reads: 'Banana', give: 'Kiwano', state: 'Kiwano', shows: /Kiwano/, forbidden: [] },
  listbox: { ...one, shows: /chosen:Apple/ },
  multiSelect: several,
  multiAutocomplete: several,
  checkbox: { reads: false, give: true, state: true, shows: /chosen:/, forbidden: ['perhaps'] },
  switch: { reads: true, give: false, state: false, shows: /^(?!.*chosen:)/s, forbidden: [] },
  radioGroup: { ...one, shows: /chosen:Apple/ },
  slider: { ...number, forbidden: [105, 42] },
  // The lower thumb can only get there once the upper one has moved.
  rangeSlider: { reads: [20, 60], give: [70, 90], state: [70, 90], shows: /70.*90/s, forbidden: [[70, 60]] },
  number: { ...number, forbidden: [101] },
  date,
  emptyDate: { ...date, reads: '', forbidden: [] },
  calendar: date,
  code: {
    reads: '[redacted]',
    give: '402917',
    state: '402917',
    shows: /4\W*0\W*2\W*9\W*1\W*7/,
    forbidden: ['1234567'],
  },
};

/** Runs in the page. What a person would see of the widget, found with no help from the runtime. */
export function look() {
  const area = document.querySelector('#widget');
  const all = (selector) => [...area.querySelectorAll(selector)];
  const textOf = (element) => (element.labels?.[0] ?? element.closest('label') ?? element).textContent;
  const boxes = all('input:not([type=hidden],[type=radio],[type=checkbox],[aria-hidden=true])');
  const chosen = all('input:checked:not([aria-hidden=true]),[aria-checked=true],[aria-selected=true]');
  return {
    shown: [
      all('select').reduce((text, twin) => text.replace(twin.innerText, ''), area.innerText),
      ...boxes.map(({ value }) => value),
      ...all('[role=slider]').map((thumb) => thumb.ariaValueNow),
      ...chosen.map((element) => `chosen:${textOf(element)}`),
    ].join(' '),
    popups: [...document.querySelectorAll('[role=listbox],[role=dialog],table,[aria-expanded=true]')]
      .filter((each) => each.checkVisibility({ visibilityProperty: true }) && !each.contains(area))
      .filter((each) => each.ariaLabel !== 'Thing' || each.ariaExpanded)
      .map((each) => each.cloneNode().outerHTML),
    isShutOut:
      area.closest('[inert],[aria-hidden=true]') !== null || getComputedStyle(area).pointerEvents === 'none',
  };
}
