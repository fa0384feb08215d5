import { isRendered, styleOf } from '@cortexui/contract/internal';
import { attribute, enter, keyword, type Entry } from '../../dom/entry.js';
import { collapse, givenName, REDACTED } from '../../dom/text.js';
import type { Redact } from '../secrets.js';

/** A paragraph, a heading, an item or a pair. */
export interface Line {
  text: string;
  /** The element in which its text starts. */
  entry: Entry;
  /** The tag of the heading or the term that it is. */
  tag?: string | undefined;
}

/** How to write an element: other text in its place, or its own content with changes. */
export interface Wording {
  instead?: string | undefined;
  lines?: Line[];
  before?: string;
  after?: string;
  /** The snapshot says it elsewhere, so it is kept only as part of a sentence. */
  isSaid?: boolean | undefined;
}

export type Wordings = (entry: Entry, outer: Entry) => Wording | undefined;

interface Flow {
  tag?: string | undefined;
  isSaid?: boolean | undefined;
  /** In a row or a badge, a box does not start a line. */
  isFlat?: boolean;
}

const SILENT = /^(script|style|template|noscript|input|select|textarea|datalist|video|audio|canvas|svg|img)$/;
const ALWAYS_BREAKS = /^(p|br|li|tr|d[dt]|h\d)$/;

/** The words of something that is shown as a picture or a bar. */
function wordsFor(entry: Entry): string | undefined {
  const { tag, element } = entry;
  const role = keyword(entry, 'role') ?? tag;
  const name = () => givenName(entry) ?? attribute(entry, 'alt') ?? '';
  if (/^(progress(bar)?|meter)$/.test(role)) {
    const value = attribute(entry, 'aria-valuenow') ?? attribute(entry, 'value');
    const most = attribute(entry, 'aria-valuemax') ?? attribute(entry, 'max') ?? (role === tag ? 1 : 100);
    return `${name()} ${attribute(entry, 'aria-valuetext') ?? (value ? `${value} of ${most}` : '')}`;
  }
  if (/^(img|svg|canvas|video)$/.test(role)) return name();
  if (SILENT.test(tag)) return '';
  return element.firstChild || element.shadowRoot ? undefined : attribute(entry, 'aria-label');
}

/** Redacts each line. Lines that a secret runs across are joined, since none of them holds all of it. */
function redactLines(lines: Line[], redact: Redact): Line[] {
  const clean = redact(lines.map(({ text }) => text).join(' '));
  const done: Line[] = [];
  let at = 0;
  let open: Line | undefined;
  for (const line of lines) {
    open = open ? { ...open, text: `${open.text} ${line.text}` } : line;
    const text = redact(open.text);
    if (!clean.startsWith(text, at)) continue;
    done.push({ ...open, text });
    at += text.length + 1;
    open = undefined;
  }
  return open ? [...done, { ...open, text: clean.slice(at) }] : done;
}

/** The text that a person sees in an element, line by line as it is laid out, and redacted. */
export function linesOf(root: Entry, wordingOf: Wordings, redact: Redact): Line[] {
  const lines: Line[] = [];
  let text = '';
  let start: Omit<Line, 'text'> | undefined;

  function write(part: string, entry: Entry, { tag, isSaid }: Flow) {
    text += part;
    // Skip a line that is only punctuation between things that the snapshot lists elsewhere.
    if (!start && !isSaid && /[^\s|/·•›>,]/.test(part)) start = { entry, tag };
  }

  function endLine() {
    if (start) lines.push({ ...start, text: collapse(text).replace(/^(\| )+|( \|)+$/g, '') });
    text = '';
    start = undefined;
  }

  function visitChildren(entry: Entry, flow: Flow, isRow: boolean, keepsBreaks: boolean) {
    const { element } = entry;
    const assigned = (element as HTMLSlotElement).assignedNodes?.();
    const isClosed = entry.tag === 'details' && !entry.names.includes('open');
    let cell: Element | undefined;
    for (const node of assigned?.length ? assigned : (element.shadowRoot ?? element).childNodes) {
      if (node.nodeType === 1) {
        const child = node as Element;
        if (isRow && cell)
          text = text.trimEnd() + (cell.localName === 'th' && child.localName === 'td' ? ': ' : ' | ');
        cell = child;
        visit(enter(child, entry), entry, flow);
      } else if (node.nodeType === 3 && !isClosed) {
        const { data } = node as Text;
        (keepsBreaks ? data.split('\n') : [data]).forEach((part, index) => {
          if (index) endLine();
          write(part, entry, flow);
        });
      }
    }
  }

  function visit(entry: Entry, outer: Entry, around: Flow) {
    const { element, tag } = entry;
    const given = entry.hidden || entry.inert ? { instead: '' } : (wordingOf(entry, outer) ?? {});
    if (given.instead === '') return void (text += ' ');
    const wording: Wording = entry.sensitive ? { instead: REDACTED, isSaid: given.isSaid } : given;
    if (!isRendered(element)) return;
    const { display = '', whiteSpace = '' } = styleOf(element) ?? {};
    const role = keyword(entry, 'role');
    const isRow = tag === 'tr' || role === 'row';
    const isBox = !/^(inline|contents|ruby|)$/.test(display);
    const breaks =
      isRow ||
      ALWAYS_BREAKS.test(tag) ||
      entry.section !== outer.section ||
      (isBox && !around.isFlat && !display.startsWith('inline'));
    const pause = () => (breaks ? endLine() : isBox && (text += ' '));
    const flow = {
      tag: /^(h\d|d[dt])$/.test(tag)
        ? tag
        : role === 'heading'
          ? `h${attribute(entry, 'aria-level') ?? 2}`
          : around.tag,
      // A pair keeps a link that is its value, since the link alone does not say what it is.
      isSaid:
        around.isSaid || (wording.isSaid && (around.tag !== 'dd' || entry.contract.value !== undefined)),
      isFlat: isRow || /^inline-(flex|grid)/.test(display) || (around.isFlat && !breaks),
    };

    pause();
    const count = lines.length;
    const strike = /^(del|s)$/.test(tag) ? '~~' : '';
    const instead = wording.instead ?? wordsFor(entry);
    write(wording.before ?? strike, entry, flow);
    if (instead === undefined)
      visitChildren(entry, flow, isRow, whiteSpace.startsWith('pre') || tag === 'pre');
    else write(instead, entry, flow);
    write(wording.after ?? strike, entry, flow);
    pause();
    if (wording.lines) {
      endLine();
      for (const line of wording.lines) lines.push({ ...line, entry });
    }

    const term = lines[count - 1];
    if (tag !== 'dd' || term?.tag !== 'dt') return;
    const [value] = lines.splice(count, 1);
    // A machine value is listed with its term as its label.
    if (!value && (entry.contract.value !== undefined || element.querySelector('[data-ai-value]')))
      lines.pop();
    else lines[count - 1] = { entry, text: `${term.text.replace(/:$/, '')}: ${value?.text ?? ''}`.trim() };
  }

  visit(root, root, {});
  endLine();
  return redactLines(lines, redact);
}
