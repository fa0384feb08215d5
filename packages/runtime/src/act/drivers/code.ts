import { edit, leave, setValue } from '../../dom/input.js';
import { nativeOf, valueOf } from '../../widgets/control.js';
import { fail, type Driver } from './driver.js';
import { beat, focus, focusedNear, press } from './keyboard.js';

/** Empties the boxes from the last, and types a character into each. */
export const code: Driver = async ({ control, value }, call) => {
  const boxes = control.inputs.map(nativeOf);
  const before = String(valueOf(control));

  async function type(text: string) {
    for (const box of boxes.toReversed()) {
      if (!box.value) continue;
      await focus(box);
      await press(
        box,
        'Backspace',
        undefined,
        () => box.value && edit(box, () => setValue(box, ''), 'deleteContentBackward'),
      );
      await beat(call);
    }
    for (const [at, character] of Array.from(text).entries()) {
      const box = boxes[at];
      if (!box) break;
      await focus(box);
      await press(box, character, undefined, () => edit(box, () => setValue(box, character)));
      // Widgets move the focus on in the next frame.
      await beat(call);
      if (box.isConnected && !box.value && at < boxes.length - 1) return false;
    }
    return true;
  }

  const isTaken = await type(String(value ?? ''));
  if (!isTaken) await type(before);
  const focused = focusedNear(control.entry.element);
  if (boxes.some((box) => box === focused)) leave(focused);
  if (!isTaken) fail('The field did not take one of those characters.');
};
