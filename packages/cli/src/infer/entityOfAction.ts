import type { SourceElement } from '../markup/tree.js';
import type { Evidence } from './evidence.js';
import { knownEntityIn, type Domain } from './nouns.js';
import { ALSO_UI, mayNameRecord } from './recordTypes.js';
import { givenRecordsOf, isOneOfMany, isSameType } from './records.js';
import { entityAround, fieldAround, topicsOf, type FileContext } from './surroundings.js';
import type { Belonging } from './types.js';
import { changes, isJoining, isSession, isVerb, type Clue } from './verbs.js';
import { singular } from './words.js';

/** A button, with the form that it submits. A form with no button in its file stands for both. */
export interface Operation {
  element: SourceElement;
  form?: SourceElement | undefined;
  record: Belonging;
}

/** Verbs that are done to a record. With no object, it is the record that the page is about. */
export const ON_RECORD =
  /^(save|update|edit|create|add|new|delete|remove|duplicate|archive|restore|rename|send|approve|reject|publish|revoke)$/;
/** Words that follow a verb without saying what it is done to. */
export const NO_OBJECT = /^(changes|items?|data|all|selected|new|details?)$/;
/** Verbs that are seldom about the record of their page. */
const NO_RECORD =
  /^(start|stop|run|set|toggle|connect|sync|enable|move|mark|insert|align|undo|redo|retry|try|continue|confirm|ok|okay|done|yes|reset|clear|check-?out|apply|increase|decrease|make|use|fix|rebuild|regenerate|generate)$/;

/** The words of a phrase's object: `user`, in "Add user to team". */
function objectOf({ nouns }: Clue): string[] {
  const end = nouns.findIndex((word) => /^(to|from|with|by|as)$/.test(word));
  return end < 0 ? nouns : nouns.slice(0, end);
}

/** The type of record that a phrase names as the object of its verb. */
function entityNamedBy(clue: Clue, domain: Domain): string | undefined {
  const object = objectOf(clue);
  const head = singular(object.at(-1) ?? '');
  const isOnRecord = ON_RECORD.test(clue.verb);
  // A noun that the app's code does not show as a record is one only as the plain object of a change.
  const isRecord =
    changes(clue) &&
    !clue.isSetter &&
    (mayNameRecord(head)
      ? !isVerb(head) && (isOnRecord || (object.length === 1 && !NO_RECORD.test(clue.verb)))
      : isOnRecord && object.length === 1 && ALSO_UI.has(head));
  return knownEntityIn(object.length > 0 ? object : clue.nouns, domain) ?? (isRecord ? head : undefined);
}

/** The type of record that the label or the handler says is changed. */
function entityDoneTo(lead: Clue, { handlers }: Evidence, domain: Domain): string | undefined {
  const isOnRecord = lead.isVague || ON_RECORD.test(lead.verb);
  const work = handlers.filter(
    (clue) =>
      !clue.isSetter &&
      (clue.verb === lead.verb ||
        (isOnRecord && ON_RECORD.test(clue.verb) && (clue.type === 'delete') === (lead.type === 'delete'))),
  );
  const called = changes(lead) ? work.slice(0, 2).map((clue) => entityNamedBy(clue, domain)) : [];
  const named = entityNamedBy(lead, domain);
  // The code's word is the fuller one in "Add rule", which calls `createNotificationRule`.
  return named ? (called.find((each) => each?.endsWith(`-${named}`)) ?? named) : called.find(Boolean);
}

/** The page's fuller name for a type of record: a `rule` in `NotificationRuleList` is a `notification-rule`. */
function inFull(entity: string, element: SourceElement, context: FileContext): string {
  const around = topicsOf(element, context).map(({ words }) => knownEntityIn(words, context.domain));
  return around.find((each) => each?.endsWith(`-${entity}`)) ?? entity;
}

/** The record that an operation is about, and its type. */
export function recordOfAction(
  lead: Clue,
  evidence: Evidence,
  { element, form, record }: Operation,
  context: FileContext,
): Belonging {
  const { domain } = context;
  const place = form ?? element;
  if (isJoining(lead) && !place.loop) return { entity: 'user' };
  const own = entityDoneTo(lead, evidence, domain);
  // `createCourt(tournamentId, …)` is about a court. In a list, the row's id is needed all the same.
  const isAboutAnother =
    own !== undefined && ON_RECORD.test(lead.verb) && !isSameType(own, record.entity) && !isOneOfMany(place);
  if (record.entity) {
    if (!isAboutAnother) return record;
    const given = givenRecordsOf(place, context).find(({ entity }) => isSameType(own, entity));
    if (given) return given;
  }

  const recordId = record.entity ? undefined : record.recordId;
  if (isSession(lead)) return { entity: 'session' };
  if (own) return { entity: inFull(own, place, context), recordId };
  if (!changes(lead) || (NO_RECORD.test(lead.verb) && !form)) return { recordId };
  // "Save layout" names its object, and that is not the record of the page.
  const hasObject = objectOf(lead).some((word) => !NO_OBJECT.test(word));
  const around =
    (hasObject && !ON_RECORD.test(lead.verb)) || fieldAround(place)
      ? undefined
      : entityAround(place, context);
  return { entity: around ?? domain.main, recordId };
}
