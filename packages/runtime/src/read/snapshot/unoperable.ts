import type { Source } from '../../core/session.js';
import { attribute, entryAt, type Entry } from '../../dom/entry.js';
import { givenName } from '../../dom/text.js';
import { readPage } from '../page.js';
import { redactor } from '../secrets.js';
import { controlKind } from '../unannotated.js';
import { linesOf, type Wording } from './lines.js';

export const isFrame = ({ tag }: Entry): boolean => /^(iframe|embed|object)$/.test(tag);

/** The frame's document, if it is of the same origin and has loaded. */
export function documentOf(entry: Entry): Document | undefined {
  const document = (entry.element as HTMLIFrameElement).contentDocument;
  const isWaiting = document?.URL === 'about:blank' && /^(https?:|[./])/.test(attribute(entry, 'src') ?? '');
  return document?.body && !isWaiting ? document : undefined;
}

export function frameName(entry: Entry): string {
  // The rest of an address may hold a token.
  const host = /\/\/(?:[^/@]*@)?([^/?#]+)/.exec(attribute(entry, 'src') ?? '')?.[1];
  return `frame "${givenName(entry) ?? attribute(entry, 'title') ?? host ?? 'untitled'}"`;
}

/** How prose shows a frame, or a control that an agent cannot operate. `kind` is the kind of that control. */
export function plainWording(entry: Entry, kind: string | undefined, source: Source): Wording | undefined {
  if (isFrame(entry)) {
    const document = documentOf(entry);
    if (!document) return { instead: `[${frameName(entry)}, unread]` };
    const page = readPage({ ...source, window: document.defaultView as Source['window'] });
    const root = page.modal ?? entryAt(document.body);
    return {
      instead: `[${frameName(entry)}]`,
      lines: linesOf(root, (inner) => plainWording(inner, controlKind(inner), source), redactor(page)),
    };
  }
  if (!kind || kind === 'link') return undefined;
  const input = entry.element as HTMLInputElement;
  const isInput = entry.tag === 'input';
  if (kind === 'button' && isInput) return { instead: `[${input.value || kind}]` };
  // What was typed into a box that nobody has annotated may be a secret, so only a slider or a tick is shown.
  const held =
    kind === 'slider'
      ? (attribute(entry, 'aria-valuenow') ?? input.value)
      : (input.checked || attribute(entry, 'aria-checked') === 'true') && 'checked';
  const hasText = !/^(select|textarea)$/.test(entry.tag) && input.textContent.trim();
  const words = [kind, givenName(entry) ?? attribute(entry, 'placeholder'), held].filter(Boolean);
  return hasText ? { before: '[', after: held ? `, ${held}]` : ']' } : { instead: ` [${words.join(' ')}] ` };
}
