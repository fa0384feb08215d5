import { ariaNumber } from '../../widgets/aria.js';
import { mainOf } from '../../widgets/control.js';
import { fail, type Driver } from './driver.js';
import { focus, press, until } from './keyboard.js';

/** Moves a slider or a spin button by key: large steps, then small ones. If they miss the value, it moves back. */
export const slider: Driver = async ({ control, value }, call) => {
  const { element } = mainOf(control);
  const now = () => ariaNumber(element, 'valuenow') ?? 0;
  const before = now();
  const isAt = (target: number) => Math.abs(now() - target) < 1e-9;

  /** How far one key moved it. */
  async function move(key: string) {
    const from = now();
    await press(element, key);
    await until(call, 2, () => now() !== from);
    return Math.abs(now() - from);
  }

  async function goTo(target: number, signal: AbortSignal) {
    const end = ['valuemin', 'valuemax'].findIndex((name) => ariaNumber(element, name) === target);
    const toward = (up: string, down: string) => (target > now() ? up : down);
    let small = isAt(target) ? 0 : await move(toward('ArrowUp', 'ArrowDown'));
    const arrows =
      small || isAt(target) ? (['ArrowUp', 'ArrowDown'] as const) : (['ArrowRight', 'ArrowLeft'] as const);
    if (end >= 0 && Math.abs(target - now()) > small * 10) await move(end ? 'End' : 'Home');
    // A large step is usually ten small ones. It is taken only where it cannot carry a thumb past its neighbour.
    for (let large = small * 10; large && Math.abs(target - now()) > large && !signal.aborted;)
      large = await move(toward('PageUp', 'PageDown'));
    while (!isAt(target) && !signal.aborted) {
      const gap = Math.abs(target - now());
      small = await move(toward(arrows[0], arrows[1]));
      if (Math.abs(target - now()) >= gap || gap < small - 1e-9) break;
    }
    return small;
  }

  await focus(element);
  const step = await call.timed((signal) => goTo(Number(value), signal));
  if (isAt(Number(value))) return now();
  await goTo(before, call.signal);
  return fail(
    `It does not stop at that number.${step ? ` It moves in steps of ${Number(step.toPrecision(10))}.` : ''}`,
  );
};
