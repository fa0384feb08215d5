import { labelOf, startsWithValue } from '../markup/labelOf.js';
import { findInside, has, isProp, textOf, type SourceElement } from '../markup/tree.js';
import { handlerClues } from './handlerClues.js';
import { entityIn } from './nouns.js';
import { labelClue, markClues } from './markClues.js';
import { topicsOf, type FileContext } from './surroundings.js';
import type { Belonging, Guess } from './types.js';
import { changes, isHighRisk, isVerb } from './verbs.js';
import { componentWords, labelWords, toName } from './words.js';

/** Whether following a link may change something, as `/orders/7/delete` and "Log out" do. It is then an action. */
export function actsLikeButton(element: SourceElement, context: FileContext): boolean {
  const label = labelClue(element, context);
  const called = handlerClues(element, context).filter(
    (clue) => changes(clue) && !/^(set|change|toggle|reset|mark)$/.test(clue.verb),
  );
  const isHarsh = (verb: string) =>
    /^(delete|remove|destroy|purge|revoke|deactivate|unsubscribe|approve|reject|refund|(log|sign)-?(out|off))$/.test(
      verb,
    );
  const marks = markClues(element, context).filter(
    ({ source }) => !source.startsWith('its icon') || labelOf(element) === '',
  );
  const named = [...(label && !/^trash$/i.test(labelOf(element)) ? [label] : []), ...marks];
  return (
    called.length > 0 ||
    named.some((clue) => isHarsh(clue.verb) || (clue.verb === 'cancel' && isHighRisk(clue)))
  );
}

const addressOf = ({ attributes, parent }: SourceElement) =>
  attributes.get('href') ??
  attributes.get('to') ??
  (parent?.tag === 'LinkContainer' ? parent.attributes.get('to') : undefined);

/** The fixed text of a link's address, even where a function such as `withLocale('/users')` finishes it. */
function fixedAddressOf(element: SourceElement): string | undefined {
  const { text, code } = addressOf(element) ?? {};
  return text ?? code?.texts()[0] ?? code?.calls()[0]?.texts.find((each) => each.startsWith('/'));
}

/** The words that a link's address always has: `users` and `edit`, in `/users/${id}/edit`. */
const fixedPartsOf = (element: SourceElement) =>
  labelWords((fixedAddressOf(element) ?? '').replace(/\?.*|\.html?$/s, ''));

/** The last fixed part of a link's address: `settings`, from `/app/settings?tab=1`. */
function placeOf(element: SourceElement): string[] {
  const { text, code } = addressOf(element) ?? {};
  const fixed = fixedAddressOf(element);
  const address = (
    fixed ??
    code?.source
      .replace(/^(make|build|get|create|generate)?(link|url|path|route)\(|,.*/gis, '')
      .replace(/^\w+\.|\.?(get\w*|replace)?\(.*/gs, '')
      .replaceAll('.', '/') ??
    ''
  ).replace(/\?.*|\.html?$/s, '');
  if (code && /^(href|url|to|link|path)$|[a-z](Href|Address)$|^\{/.test(address)) return [];
  if (code && !fixed)
    return labelWords(address.replace(/.*\//, '')).filter(
      (word) => !/^(url|link|href|path|route|get)$/.test(word),
    );
  if (/^(mailto|tel):/.test(address)) return [address.startsWith('tel') ? 'phone' : 'email'];
  const host = /^https?:\/\/(?:www\.)?([^/]+)\.\w+/.exec(address)?.[1];
  const last = address.split(/[/#]/).findLast((part) => /\p{L}/u.test(part) && !/^[$:{]/.test(part));
  const page = labelWords(last ?? '');
  // Many links may lead to one manual, so each is named after its page.
  const isManual =
    /\b(docs|help|wiki|guides?)\b/.test(address) &&
    /\w\/\w/.test(address) &&
    page.length > 0 &&
    page.length <= 3;
  if (host) return isManual ? [...page, 'docs'] : labelWords(host);
  return text === '/' ? ['home'] : page;
}

/** Proposes a navigation item. A link in a list also gets an action, so that callers can pick it by record id. */
export function inferLink(element: SourceElement, record: Belonging, context: FileContext): Guess {
  const label = labelOf(element);
  const spoken = /^https?:|\w@\w/.test(label) || startsWithValue(element) ? [] : labelWords(label);
  const place = placeOf(element);
  const base = { kind: 'link', type: 'navigate', risk: 'none' } as const;
  const { entity, recordId } = record;
  const leavesApp = place[0] === 'email' || place[0] === 'phone';
  // In a list of notifications, a link to `/profile/ann` does not open the notification.
  const subject = entityIn(
    fixedPartsOf(element)
      .filter((part) => !isVerb(part))
      .slice(-1),
    context.domain,
  );
  const isElsewhere =
    leavesApp ||
    (subject !== undefined &&
      !entity?.split('-').includes(subject) &&
      subject !== entity &&
      !(subject === 'profile' && entity === 'user'));
  if (
    entity &&
    recordId !== undefined &&
    !isElsewhere &&
    (context.markup.language === 'html' || /id$/i.test(recordId))
  ) {
    const verb =
      place[0] === 'edit'
        ? 'edit'
        : (labelClue(element, context)?.verb ?? markClues(element, context)[0]?.verb);
    const name = toName([
      verb === 'edit' || verb === 'view' ? verb : 'open',
      entity,
      ...(verb || context.markup.language === 'html' ? [] : spoken.slice(0, 2)),
    ]);
    return {
      ...base,
      name,
      entity,
      recordId,
      confidence: 'medium',
      reason: `It is a link in each ${entity}.`,
    };
  }

  const address = addressOf(element);
  const isOfProps = address?.code?.paths().some((path) => isProp(element, path));
  // A logo or a question such as "No account?" says less than the address.
  const isDecor =
    place.length > 0 &&
    (label.includes('?') ||
      /^(this )?link$/i.test(label) ||
      findInside(element, ({ tag }) => /^img$|logo/i.test(tag)));
  const words =
    spoken.length > 0 && spoken.length <= 4 && !isDecor
      ? spoken
      : place.length > 0
        ? place
        : labelWords(textOf(element, 'value', 'eventkey') ?? spoken.join(' '));
  // A fixed id would repeat with each item, or with each use of the component.
  const isFilledIn = spoken.length === 0 && /\$\{|\(\w|\.replace\(|\/:\w/.test(address?.code?.source ?? '');
  if (
    element.loop ||
    record.lacksId ||
    recordId !== undefined ||
    isOfProps ||
    isFilledIn ||
    words.length === 0
  ) {
    return {
      ...base,
      confidence: 'medium',
      reason: 'It is a link that the code fills in, so its text will name it.',
    };
  }
  const source =
    words === spoken
      ? `with the label ${JSON.stringify(label)}`
      : has(element, 'href', 'to')
        ? 'named by its address'
        : 'named by its value';
  const qualifiers = [
    /^https?:/.test(fixedAddressOf(element) ?? '') ? [] : place,
    componentWords(element.component?.name).filter((word) => !/^(page|screen|component|default)$/.test(word)),
    ...topicsOf(element, context).map((topic) => topic.words),
  ];
  return { ...base, name: toName(words), confidence: 'high', reason: `It is a link ${source}.`, qualifiers };
}
