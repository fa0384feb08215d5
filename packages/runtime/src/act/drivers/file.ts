import { isFile } from '../../core/checkSteps.js';
import { edit } from '../../dom/input.js';
import { mainOf, nativeOf, type Control } from '../../widgets/control.js';
import { fail, type Driver } from './driver.js';

function isAccepted({ name, type }: File, accept: string): boolean {
  const kinds = accept.toLowerCase().match(/[^\s,]+/g);
  const matches = (kind: string) =>
    kind.startsWith('.')
      ? name.toLowerCase().endsWith(kind)
      : kind === type || kind === '*/*' || (kind.endsWith('/*') && type.startsWith(kind.slice(0, -1)));
  return !kinds || kinds.some(matches);
}

/** The files among what was given, if the input's own picker would offer them. */
export function toFiles(control: Control, given: unknown): File[] {
  const { accept, multiple } = nativeOf(mainOf(control));
  const files: unknown[] = given === null || given === '' ? [] : [given].flat();
  if (!files.every(isFile)) return fail('It takes a File. Ask the user to attach one.');
  if (files.length > 1 && !multiple) fail('It takes one file.');
  return files.every((each) => isAccepted(each, accept)) ? files : fail(`It takes only: ${accept}.`);
}

export const file: Driver = ({ control, files = [] }, { session }) => {
  const element = nativeOf(mainOf(control));
  const { DataTransfer } = session.window as Partial<typeof globalThis>;
  edit(element, () => {
    // jsdom has no way to make a `FileList`.
    if (!DataTransfer)
      return void Object.defineProperty(element, 'files', { value: files, configurable: true });
    const transfer = new DataTransfer();
    for (const each of files) transfer.items.add(each);
    element.files = transfer.files;
  });
};
