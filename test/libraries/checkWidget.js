import { kinds, look } from './kinds.js';

/** A value as its labels, where the field lists its options. */
function inWords({ value = '', options }) {
  const word = (each) => options?.find((option) => option.value === each)?.label ?? each;
  return Array.isArray(value) ? value.map(word) : word(value);
}

const sorted = (value) => (Array.isArray(value) ? value.map(String).toSorted() : value);

/** Reads one widget, gives it values that it forbids and one that it takes, and looks at the page after each. */
export async function checkWidget({ page, show, app, call }, expect, scene) {
  const { reads, give, state, shows, forbidden } = kinds[scene.kind];
  await show(scene);
  const read = async () => (await call('getFormSchema', 'form')).fields;
  const fields = await read();
  const [field] = fields;
  expect(fields.map(({ label }) => label)).toEqual(
    Array(scene.kind === 'rangeSlider' ? 2 : 1).fill(expect.stringMatching(/^Thing/)),
  );
  expect(inWords(field)).toEqual(reads);
  expect(field.discovered).toBe(scene.discover);
  const fill = (value) => call('fill', 'form', { [field.name]: value });

  const before = { ...(await page.evaluate(look)), app: await app() };
  for (const value of scene.isBrief ? [] : forbidden) {
    expect(await fill(value), String(value)).toMatchObject({ status: 'refused', code: 'invalid-input' });
    expect({ ...(await page.evaluate(look)), app: await app() }, String(value)).toEqual(before);
  }

  expect(await fill(give)).toMatchObject({ status: 'success' });
  const after = await app();
  expect({ ...after, value: sorted(after.value) }).toEqual({ ...before.app, value: sorted(state) });
  expect(await page.evaluate(look)).toEqual({
    shown: expect.stringMatching(shows),
    popups: [],
    isShutOut: false,
  });
  if (!field.sensitive) expect(sorted(inWords((await read())[0]))).toEqual(sorted(give));
}
