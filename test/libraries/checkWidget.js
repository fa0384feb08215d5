import { kinds, look } from './kinds.js';

/** A field's value in the words of `kinds`. A closed widget may show several choices as one line, and a date as it likes. */
function inWords({ value = '', options }, kind) {
  const word = (each) => options?.find((option) => option.value === each)?.label ?? each;
  if (kind === 'calendar') return new Date(`${value} UTC`).toJSON().slice(0, 10);
  if (kind === 'multiSelect' && !Array.isArray(value)) return value.split(', ');
  return Array.isArray(value) ? value.map(word) : word(value);
}

const sorted = (value) => (Array.isArray(value) ? value.map(String).toSorted() : value);

/** Reads one widget, gives it values that it forbids and one that it takes, and looks at the page after each. */
export async function checkWidget({ page, show, app, call }, expect, scene) {
  const { reads, give, state, shows, forbidden } = kinds[scene.kind];
  const isRange = scene.kind === 'rangeSlider';
  await show(scene);
  const schema = async () => (await call('getFormSchema', 'form')).fields;
  async function read() {
    const values = (await schema()).map((each) => inWords(each, scene.kind));
    return isRange ? values : values[0];
  }
  const fields = await schema();
  const [field, upper] = fields;
  expect(fields.map(({ label }) => label)).toEqual(
    Array(isRange ? 2 : 1).fill(expect.stringMatching(/^Thing/)),
  );
  expect(field.name).toBe(field.label);
  expect(await read()).toEqual(reads);
  expect(field.discovered).toBe(scene.discover);
  const fill = (value) =>
    call(
      'fill',
      'form',
      upper && upper.name !== field.name
        ? { [field.name]: value[0], [upper.name]: value[1] }
        : { [field.name]: value },
      // Some long lists are walked by key, which a busy machine does slowly.
      { timeout: 60_000 },
    );
  /** A popup may take a moment to fade out. */
  const eventually = () => expect.poll(() => page.evaluate(look));

  const before = [await page.evaluate(look), await app()];
  const refused = scene.isRefused ? [give] : scene.isBrief ? [] : forbidden;
  for (const value of refused) {
    const outcome = await fill(value);
    expect(outcome, String(value)).toMatchObject({ status: 'refused', code: 'invalid-input' });
    if (value === 'Durian' && scene.kind !== 'lateAutocomplete')
      expect(outcome.fields[field.name]).toContain('Pineapple');
    await eventually().toEqual(before[0]);
    expect(await app(), String(value)).toEqual(before[1]);
  }
  if (scene.isRefused) return;

  const { status, changes } = await fill(give);
  expect([status, changes?.statuses]).toEqual(['success', undefined]);
  const after = await app();
  expect({ ...after, value: sorted(after.value) }).toEqual({ ...before[1], value: sorted(state) });
  await eventually().toEqual({ shown: expect.stringMatching(shows), popups: [], isShutOut: false });
  if (!field.sensitive) expect(sorted(await read())).toEqual(sorted(give));
}
