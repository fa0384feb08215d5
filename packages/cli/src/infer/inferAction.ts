import type { SourceElement } from '../markup/tree.js';
import { gatherEvidence, leadOf, type Evidence } from './evidence.js';
import { guardOf } from './guardOf.js';
import { callsOf } from './handlerCalls.js';
import { entityIn, isKnownRecord, topicOf } from './nouns.js';
import { entityAround, topicsOf, type FileContext } from './surroundings.js';
import type { Belonging, Guess } from './types.js';
import { changes, isHighRisk, isSession, isVerb, type Clue } from './verbs.js';
import { codeWords, singular, toName } from './words.js';

/** A button, with the form that it submits. A form with no button in its file stands for both. */
export interface Operation {
  element: SourceElement;
  form?: SourceElement | undefined;
  record: Belonging;
}

const JOINING = /^(register|sign-?up)$/;
/** Verbs that need no object in a name. */
const STANDS_ALONE =
  /^(check-?out|undo|redo|retry|try|continue|confirm|ok|yes|no|cancel|close|dismiss|back|next|previous|reset|clear)$/;

/** Verbs whose object is seldom a type of record. */
const NO_RECORD = /^(start|stop|run|set|toggle|connect|sync|enable|move|mark)$/;

const ON_RECORD =
  /^(save|update|edit|create|add|delete|remove|duplicate|archive|send|approve|reject|publish)$/;

/** Whether it changes another record than the one that its component was given, as `updateReading(meter.id, …)` does. */
function isAboutAnother({ verb, nouns }: Clue, { element, record }: Operation, { domain }: FileContext) {
  const named = entityIn(nouns, domain);
  const isOfProps = !element.loop && !/(Row|Item|Card|Actions?|Menu)$/.test(element.component?.name ?? '');
  return (
    isOfProps &&
    record.recordId !== undefined &&
    /^(create|update|edit|delete)$/.test(verb) &&
    named !== undefined &&
    isKnownRecord(named, domain) &&
    !record.entity?.split('-').some((word) => named.split('-').includes(word))
  );
}

function entityOf(
  lead: Clue,
  { handlers }: Evidence,
  { element, form, record }: Operation,
  context: FileContext,
) {
  const { domain } = context;
  if (record.entity) return record.entity;
  if (isSession(lead)) return 'session';
  if (JOINING.test(lead.verb)) return 'user';
  // These mostly name a piece of UI, but are records where the code reads their ids.
  const either = lead.nouns
    .map(singular)
    .find((noun) => /^(page|view|list|column|field)$/.test(noun) && domain.seen.has(noun));
  if (either && changes(lead) && lead.nouns.length === 1) return either;
  const named = entityIn(lead.nouns, domain);
  if (!changes(lead)) return named && isKnownRecord(named, domain) ? named : undefined;
  if (
    named &&
    (isKnownRecord(named, domain) || (topicOf(lead.nouns).length === 1 && !NO_RECORD.test(lead.verb)))
  )
    return named;
  if ((STANDS_ALONE.test(lead.verb) || NO_RECORD.test(lead.verb)) && !form) return undefined;
  const called = handlers
    .filter(({ verb, type, isSetter }) => type === lead.type && ON_RECORD.test(verb) && !isSetter)
    .slice(0, 2)
    .map(({ nouns }) => entityIn(nouns, domain));
  return called.find(Boolean) ?? entityAround(form ?? element, context) ?? domain.main;
}

const wordsOfHandler = (element: SourceElement) =>
  codeWords(callsOf(element)[0]?.name.replace(/.*\./, '') ?? '');

/** The words of an operation's name. `topic` is what the page around it is for. */
function nameWords(
  lead: Clue,
  { label, shown, submits, opens }: Evidence,
  entity: string | undefined,
  topic: string[],
): string[] {
  const { verb, nouns } = lead;
  // A bare "Save" is named after its page, even where that is no type of record.
  const subject = entity ? [entity] : ON_RECORD.test(verb) ? topic.filter((word) => !isVerb(word)) : [];
  const hasObject = (words: string[]) =>
    words.some((word) => !/^(changes|items?|data|all|selected|new|details?)$/.test(word)) ||
    isSession(lead) ||
    JOINING.test(verb);
  const withObject = (words: string[]) =>
    subject.length > 0 && !hasObject(words)
      ? [...words.filter((word) => !/^(changes|item|data)$/.test(word)), ...subject]
      : words;
  if (lead.isVague && submits && shown.length < 2)
    return ['submit', ...topic.filter((word) => word !== 'submit')];
  // `cancel-order` would say that it cancels the order.
  const backsOut =
    !changes(lead) && (verb === 'cancel' ? nouns.length === 0 : verb === 'close' && lead !== label);
  if (backsOut) return [verb];
  if (lead === label) return [verb, ...withObject(nouns.slice(0, 4))];

  const spoken =
    shown.every((word) => /^\p{ASCII}+$/u.test(word)) && !shown.some(isVerb) ? shown.slice(0, 4) : [];
  // A label of several words, such as "Split bill", makes a better name than the handler does.
  if (spoken.length > 1 && changes(lead) && lead.type !== 'delete') return spoken;
  // So does any label than a setter, whose name is that of some state.
  if (spoken.length > 0 && lead.isSetter && /^(set|select|toggle)$/.test(verb))
    return [verb === 'toggle' ? verb : opens ? 'open' : 'select', ...spoken];
  const own = topicOf(nouns).slice(0, 2);
  const said =
    lead.type === 'navigate' && spoken.length > 0
      ? spoken
      : lead.type === 'delete' && own.length > 0
        ? own
        : [...(own.length > 0 || entity ? own : nouns.slice(0, 2)), ...spoken];
  const object = spoken.length > 0 ? said : withObject(said);
  // "Open dialog" would fit any page.
  const isBare = object.every((word) => /^(modal|dialog|popover|popup|drawer)$/.test(word));
  return [verb, ...(isBare && /^(open|toggle|select|set)$/.test(verb) ? topic : []), ...object];
}

/** What can be said of a control whose label and handler have no known verb. */
function inferWithoutVerb(
  { shown, opens, reach, submits, isChoice, isStyledDangerous }: Evidence,
  element: SourceElement,
  topic: string[],
  entity = 'option',
) {
  const subject = shown.length > 0 ? shown.slice(0, 4) : topic;
  if ((isChoice || reach === 'edits' || reach === 'shows') && !isStyledDangerous) {
    const name = toName(['select', ...(subject.length > 0 ? subject : [entity])]);
    return {
      name,
      type: 'mutate',
      risk: 'low',
      confidence: 'medium',
      reason: isChoice ? 'It is one choice of a group.' : 'It only changes values in the page.',
    } as const;
  }
  if (opens && !isStyledDangerous) {
    const name = toName(['open', ...subject, ...(shown.length > 0 ? [] : ['menu'])]);
    return {
      name,
      type: 'navigate',
      risk: 'none',
      confidence: 'medium',
      reason: 'It opens a menu or a dialog.',
    } as const;
  }
  const called = wordsOfHandler(element);
  const unnamed = [...called, ...subject, ...(called.length > 0 && subject.length > 0 ? [] : ['action'])];
  const name = toName(submits ? ['submit', ...subject] : shown.length > 0 ? subject : unnamed);
  const reason = 'Nothing says what it does, so it gets the strict guard.';
  return {
    name,
    type: 'mutate',
    risk: 'high',
    confidence: 'low',
    reason,
    isHighRisk: isStyledDangerous,
  } as const;
}

/** Proposes what a button or a form does, from its label, its handler and the page around it. */
export function inferAction(operation: Operation, context: FileContext): Guess {
  const { element, form } = operation;
  const evidence = gatherEvidence(element, form, context);
  const lead = leadOf(evidence);
  const record = lead && isAboutAnother(lead, operation, context) ? {} : operation.record;
  const { label, shown, handlers, marks, unknownCall } = evidence;
  const around = topicsOf(form ?? element, context).map(({ words }) => words);
  const topic = (around[0] ?? []).slice(0, 3);
  const qualifiers = [...handlers.map(({ nouns }) => topicOf(nouns)), shown, ...around];
  const base = { kind: 'button', entity: record.entity, recordId: record.recordId, qualifiers } as const;
  if (!lead) return { ...base, ...inferWithoutVerb(evidence, element, topic, record.entity) };

  const entity = entityOf(lead, evidence, { ...operation, record }, context);
  const { type, risk, reasons } = guardOf(lead, evidence);
  // "Confirm" says less than `handleRecordShipment` does, even though its verb is not known.
  const called = lead.isVague && lead.nouns.length === 0 && !form ? wordsOfHandler(element) : [];
  const words = called.length > 1 && !called.some(isVerb) ? called : nameWords(lead, evidence, entity, topic);
  const isOpener =
    type === 'navigate' && changes(lead) && !/^(edit|new|continue|proceed)$/.test(words[0] ?? '');
  const name = toName(isOpener ? ['open', ...words] : words);

  // A handler that closes a dialog may do its real work in a function that nothing here explains.
  const isUnexplained =
    !evidence.reach &&
    unknownCall !== undefined &&
    lead !== label &&
    (!changes({ type }) || lead.verb === 'set');
  if (isUnexplained || (lead.isVague && form && words.length === 1)) {
    const reason = `Nothing says what ${unknownCall ?? 'it'} does, so it gets the strict guard.`;
    return {
      ...base,
      name,
      entity,
      type: 'mutate',
      risk: 'high',
      confidence: 'low',
      reason,
      isHighRisk: isHighRisk({ risk }),
    };
  }
  const second = [...handlers, ...marks].find(
    (clue) => clue !== lead && clue.type === lead.type && !clue.isVague,
  );
  const said = new Set([lead.source, ...(second ? [second.source] : []), ...reasons]);
  const reason = `${[...said].join(', and ').replace(/^i/, 'I')}.`;
  const confidence = second && !lead.isVague ? 'high' : 'medium';
  return { ...base, name, entity, type, risk, confidence, reason, isHighRisk: isHighRisk({ risk }) };
}
