import { Form, FormField, Input } from '@cortexui/components';
import { installCortexUIRuntime } from '@cortexui/runtime';
import { People } from './parts/People.jsx';
import { range, render } from './render.js';

const names = range(100).map((index) => `field${index}`);

render(
  <>
    <Form id="long" onAction={() => {}}>
      {names.map((name) => (
        <FormField key={name} name={name} label={name}>
          <Input />
        </FormField>
      ))}
    </Form>
    <People />
  </>,
);
const runtime = installCortexUIRuntime(window);

let round = 0;
export async function fill() {
  const value = `Round ${++round}`;
  window.gc();
  const start = performance.now();
  const outcome = await runtime.fill('long', Object.fromEntries(names.map((name) => [name, value])));
  const elapsed = performance.now() - start;
  if (names.some((name) => document.forms[0].elements[name].value !== value))
    throw new Error(`The fields were not filled: ${JSON.stringify(outcome)}`);
  return elapsed;
}

/** Each read of the page asks the clock for its attributes once. */
export async function countReads() {
  const clock = document.getElementById('clock');
  const attributes = clock.getAttributeNames();
  let reads = 0;
  clock.getAttributeNames = () => ++reads && attributes;
  await fill();
  if (reads === 0) throw new Error('No read was counted.');
  return reads;
}
