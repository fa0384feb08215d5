/** Values differ from labels, some labels contain others, and one option is disabled. */
export const fruits = [
  { value: 'f1', label: 'Pineapple' },
  { value: 'f2', label: 'Apple' },
  { value: 'f3', label: 'Banana' },
  { value: 'f4', label: 'Cherry', disabled: true },
  { value: 'f5', label: 'Grapefruit' },
  { value: 'f6', label: 'Grape' },
];

export const cities = Array.from({ length: 300 }, (_, at) => ({ value: `c${at}`, label: `City ${at}` }));

export const fruit = (value) => fruits.find((each) => each.value === value) ?? null;

/** As a server would: late, and only for a query. */
export const searchFruits = (query) =>
  new Promise((resolve) => {
    const matches = fruits.filter(({ label }) => query && label.toLowerCase().includes(query.toLowerCase()));
    setTimeout(resolve, 250, matches);
  });

/** What each kind of widget starts with. */
export const initial = {
  select: 'f3',
  emptySelect: null,
  autocomplete: 'f3',
  lateAutocomplete: null,
  freeText: 'Banana',
  windowedSelect: 'c1',
  multiSelect: ['f3', 'f5'],
  multiAutocomplete: ['f3', 'f5'],
  listbox: 'f3',
  checkbox: false,
  switch: true,
  radioGroup: 'f3',
  slider: 20,
  rangeSlider: [20, 60],
  number: 20,
  date: '2030-03-10',
  emptyDate: null,
  calendar: '2030-03-10',
  code: '',
};

export const [FIRST_DAY, LAST_DAY] = ['2030-01-05', '2031-06-20'];
