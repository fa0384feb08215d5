import type { Source } from '../core/session.js';
import { collapse, REDACTED } from '../dom/text.js';
import { isChoice } from '../widgets/choices.js';
import { nativeOf, valueOf, type Control } from '../widgets/control.js';
import { controlsIn, type Page } from './page.js';
import { boxesAround, isSensitive } from './sensitive.js';

const REMEMBERED = 100;
/** A shorter secret, such as a card's month, would match all over a page. It is redacted only in its own field. */
const SHORTEST = 3;

/** Keys whose text is a name or a fixed word. Agents call by them, so they stay exact. */
const NAMES =
  /^(id|entity|(entity|action|form|field)Id|action(s|Type)?|submitAction|name|type|state|status|source|risk|screen|sections?|modal(Opened|Closed)|options|timestamp|m(in|ax)(Length)?|step|omitted|written)$/;
/** Keys whose content is all the page's own, whatever keys are inside it. */
const OPAQUE = /^(data|fields|values|labels|states)$/;

/** Takes sensitive values out of a result. */
export type Redact = <Value>(value: Value) => Value;

function textsOf(value: unknown): string[] {
  return [value]
    .flat()
    .flatMap((part) => (typeof part === 'string' || typeof part === 'number' ? String(part) : []));
}

export function rememberSecret({ secrets }: Source, value: unknown): void {
  for (const text of textsOf(value)) {
    secrets.delete(text);
    secrets.add(text);
  }
  for (const oldest of secrets) if (secrets.size > REMEMBERED) secrets.delete(oldest);
}

/** What a sensitive field holds, as its value, as the text in its box, and as the text of all its boxes. */
export function secretsOf(field: Control, source: Source): string[] {
  if (!isSensitive(field, source)) return [];
  const typed = field.inputs.filter((input) => !isChoice(input)).map(nativeOf);
  const joined = typed.map((input) => boxesAround(input).reduce((text, box) => text + box.value, ''));
  return [...textsOf(valueOf(field)), ...typed.map(({ value }) => value), ...joined];
}

interface Secret {
  pattern: RegExp | string;
  length: number;
}

const ungrouped = (text: string) => text.replace(/[ -]/g, '');

function toPattern(secret: string): RegExp | string {
  const digits = ungrouped(secret);
  // A card number is the same secret however it is grouped.
  if (/^\d{6,32}$/.test(digits)) return new RegExp(digits.split('').join('[ -]?'), 'g');
  if (secret.length > 3 && !/^\d{4}$/.test(secret)) return secret;
  // A short code would be found inside other words, dates and amounts, so it counts only where it stands alone.
  const escaped = secret.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`(?<![\\p{L}\\d]|\\d[.,:-])${escaped}(?![\\p{L}\\d]|[.,:-]\\d)`, 'gu');
}

/** Redacts the values of the page's sensitive fields, and recent ones, wherever the page repeats them. */
export function redactor(page: Page): Redact {
  const current = controlsIn(page).flatMap((field) => secretsOf(field, page));
  const secrets = new Set(
    [...page.secrets, ...current]
      .flatMap((secret) => [secret.trim(), collapse(secret)])
      .filter(({ length }) => length >= SHORTEST),
  );
  if (secrets.size === 0) return (value) => value;
  // A table may hold a secret in each row, so a text is searched only for those whose start it has.
  const byStart = new Map<string, Secret[]>();
  for (const text of secrets) {
    const start = ungrouped(text).slice(0, SHORTEST);
    const key = start.length < SHORTEST ? '' : start;
    const secret = { pattern: toPattern(text), length: text.length };
    if (!byStart.get(key)?.push(secret)) byStart.set(key, [secret]);
  }

  function scrub(text: string) {
    const bare = ungrouped(text);
    const starts = new Set(['']);
    for (let at = 0; at < bare.length; at++) starts.add(bare.slice(at, at + SHORTEST));
    return [...starts]
      .flatMap((start) => byStart.get(start) ?? [])
      .toSorted((a, b) => b.length - a.length)
      .reduce((parts, { pattern }) => parts.flatMap((part) => part.split(pattern)), text.split(REDACTED))
      .join(REDACTED);
  }

  /** `within` is the opaque key that the value lies under. */
  function redact(value: unknown, within?: string): unknown {
    if (typeof value === 'string') return scrub(value);
    if (typeof value === 'number') return within && secrets.has(String(value)) ? REDACTED : value;
    if (Array.isArray(value)) return value.map((item) => redact(item, within));
    if (!value || typeof value !== 'object') return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => {
        if (within) return [within === 'data' ? scrub(key) : key, redact(inner, within)];
        // A form's `fields` is a list of descriptors, and an outcome's is a map of messages.
        const opens = OPAQUE.test(key) && (key === 'data' || !Array.isArray(inner));
        return [key, NAMES.test(key) ? inner : redact(inner, opens ? key : undefined)];
      }),
    );
  }
  return (value) => redact(value) as typeof value;
}
