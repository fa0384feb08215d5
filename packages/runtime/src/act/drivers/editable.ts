import { styleOf } from '@cortexui/contract/internal';
import { flush } from '../../core/waiting.js';
import { edit } from '../../dom/input.js';
import { mainOf, valueOf } from '../../widgets/control.js';
import { fail, type Driver } from './driver.js';

/** Replaces the content. If the element does not take the text, it gets its old content back. */
export const editable: Driver = async ({ control, value }) => {
  const { element } = mainOf(control);
  const { ownerDocument } = element;
  const text = String(value ?? '');
  const before = [...element.childNodes].map((node) => node.cloneNode(true));
  const held = valueOf(control);

  // A space that would collapse is written as a no-break one, as the browser's own editing does.
  const lines = text.split('\n').map((line) => line.replace(/^ | $|(?<= ) /g, '\u00a0'));
  const nodes = lines.flatMap((line, index) =>
    index > 0 ? [ownerDocument.createElement('br'), line] : [line],
  );
  // The last break in an element shows no line of its own.
  if (text.endsWith('\n')) nodes.push(ownerDocument.createElement('br'));
  const keepsSpace = /^(pre|break)/.test(styleOf(element)?.whiteSpace ?? '');
  edit(element, () => element.replaceChildren(...(keepsSpace ? [text] : nodes)));
  await flush();

  const now = valueOf(control);
  if (String(now).trim() === text.trim() || now === held) return;
  edit(element, () => element.replaceChildren(...before));
  fail('The editor did not take that text, and is as it was. Try one line of plain text.');
};
