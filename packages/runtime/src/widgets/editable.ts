import { readContract } from '@cortexui/contract';
import { styleOf } from '@cortexui/contract/internal';
import { REDACTED } from '../dom/text.js';
import { mainOf, type Widget } from './control.js';
import { fromText } from './readout.js';

const BLOCK = /^(div|p|li|[ou]l|pre|blockquote|h\d)$/;

/** The lines that a person sees in an editable element. */
function linesOf(element: Element): string[] {
  const keepsSpace = /^(pre|break)/.test(styleOf(element)?.whiteSpace ?? '');
  const lines: string[] = [];
  let line = '';
  const endLine = (evenIfEmpty?: boolean) => {
    const text = keepsSpace ? line : line.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
    if (text || evenIfEmpty) lines.push(text);
    line = '';
  };
  function visit(node: Node) {
    if (node.nodeType === 3) line += node.nodeValue;
    if (node.nodeType !== 1) return;
    const { localName } = node as Element;
    const { hidden, sensitive } = readContract(node as Element);
    if (hidden || /^(script|style)$/.test(localName)) return;
    if (localName === 'br') return endLine(true);
    if (BLOCK.test(localName)) endLine();
    if (sensitive) line += REDACTED;
    else node.childNodes.forEach(visit);
    if (BLOCK.test(localName)) endLine();
  }
  element.childNodes.forEach(visit);
  endLine();
  return lines;
}

/** An element with `contenteditable`. */
export const editable: Widget = {
  kind: 'editable',
  recognise: (parts, declared) => mainOf(parts).names.includes('contenteditable') && (declared ?? 'text'),
  // An editor keeps repeated spaces as no-break ones.
  value: (control) =>
    fromText(control, linesOf(mainOf(control).element).join('\n').replaceAll('\u00a0', ' ')),
};
