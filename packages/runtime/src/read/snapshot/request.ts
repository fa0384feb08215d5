import type { SnapshotOptions } from '../../core/types.js';
import type { Entry } from '../../dom/entry.js';
import { collapse } from '../../dom/text.js';
import type { Page } from '../page.js';
import { redactor } from '../secrets.js';
import { createBudget, type Budget } from './budget.js';

/** What is left of 16 kB goes to the keys and to `omitted`. */
export const DEFAULT_BYTES = 14_000;
const MOST_BYTES = 1_000_000;
/** The characters at which a text is cut. */
export const SHORT_TEXT = 200;
/** The same in a model's reply to a query, and the length of a line of prose. */
export const LONG_TEXT = 1000;

/** What one snapshot was asked for. */
export interface Request {
  page: Page;
  budget: Budget;
  /** True if `text` was given, as either value. */
  isForModel: boolean;
  withText: boolean;
  section: string | undefined;
  offset: number;
  limit: number | undefined;
  /** As it was typed. Empty if there is none. */
  query: string;
  /** Whether a text that holds no secret has the query. */
  has: (text: string) => boolean;
  /** Whether a text has the query once it is redacted, so that a query cannot be used to probe for a secret. */
  matches: (text: string | undefined) => boolean;
  isInSection: (entry: Entry) => boolean;
  /** Whether the entry is in the section, and one of its texts has the query. */
  isWanted: (entry: Entry, texts: () => (string | undefined)[]) => boolean;
}

const toCount = (value: number | undefined) =>
  value !== undefined && value >= 0 ? Math.floor(value) : undefined;

export function toRequest(page: Page, options: SnapshotOptions): Request {
  const limit = toCount(options.limit);
  const section = options.section?.trim() || undefined;
  const query = collapse(String(options.query ?? ''));
  const isForModel = options.text != null;
  const budget = createBudget(
    limit === undefined ? DEFAULT_BYTES : MOST_BYTES,
    isForModel && query ? LONG_TEXT : SHORT_TEXT,
    redactor(page),
  );

  const sought = query.toLowerCase();
  const has = (text: string) => text.toLowerCase().includes(sought);
  const matches: Request['matches'] = (text) => !!text && has(budget.redact(text));

  const regions = section
    ? page.entries.filter((entry) => entry.section === section && entry.contract.role !== 'action')
    : [];
  const inSection = new Set<Element | null>(regions.map(({ element }) => element));
  function isInSection({ element, section: nearest }: Entry) {
    if (!section || nearest === section) return true;
    let above: Element | null = element;
    while (above && !inSection.has(above)) above = above.parentElement;
    return above !== null;
  }

  return {
    page,
    budget,
    isForModel,
    withText: options.text === true && page.settings.text !== false,
    section,
    offset: toCount(options.offset) ?? 0,
    limit,
    query,
    has,
    matches,
    isInSection,
    isWanted: (entry, texts) => isInSection(entry) && (!query || texts().some(matches)),
  };
}
