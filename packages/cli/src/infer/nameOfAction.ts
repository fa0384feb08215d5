import { NO_OBJECT, ON_RECORD } from './entityOfAction.js';
import type { Evidence } from './evidence.js';
import { topicOf } from './nouns.js';
import { isQualifier } from './recordTypes.js';
import { changes, isJoining, isSession, isVerb, type Clue } from './verbs.js';
import { codeWords, plural } from './words.js';

/** What an operation's name can be built from, apart from its own clues. */
export interface Subject {
  entity: string | undefined;
  /** What the page around it is for. */
  topic: string[];
  isInList: boolean;
}

const isPopup = (word: string) =>
  /^(modal|dialog|popover|popup|drawer|dropdown|sheet|combobox|panel)$/.test(word);
const firstOf = (...choices: string[][]) => choices.find((words) => words.length > 0) ?? [];
const wordsOfSubject = ({ entity, topic }: Subject) => (entity ? [entity] : topic);
const wordsOfCall = (name = '') => codeWords(name.replace(/.*\./, ''));

/** The words of a clue from code that say what it is about: `user`, in `setUserDialogOpened`. */
const ownWordsOf = ({ nouns }: Clue) =>
  topicOf(nouns).filter((word) => !isPopup(word) && word !== 'set' && !isQualifier(word));

/** "Save" becomes `save-order`. With no entity, a bare "Save" is named after its page. */
function withObject(words: string[], lead: Clue, { entity, topic }: Subject): string[] {
  const hasObject = words.some((word) => word !== lead.verb && !NO_OBJECT.test(word));
  if (hasObject || isSession(lead) || isJoining(lead)) return words;
  const isMany = words.some((word) => /^(all|selected)$/.test(word));
  const page = ON_RECORD.test(lead.verb) ? topic.filter((word) => !isVerb(word)) : [];
  const object = entity ? [isMany ? plural(entity) : entity] : page;
  return object.length > 0
    ? [...words.filter((word) => !/^(changes|item|data)$/.test(word)), ...object]
    : words;
}

/** The name of a control whose label says what it does. */
function fromLabel(label: Clue, { shown, handlers }: Evidence, subject: Subject): string[] {
  const { verb, nouns } = label;
  // "Go to {place}" says where only in its handler.
  if (nouns.length === 0 && /^(go|open|view|show)$/.test(verb) && !subject.entity)
    return [verb === 'go' ? 'open' : verb, ...firstOf(...handlers.map(ownWordsOf), subject.topic)];
  // A symbol, or a foreign word for "delete", is not among the label's words.
  const said = shown.includes(verb)
    ? shown.filter((word) => word === verb || nouns.includes(word))
    : [verb, ...nouns];
  return withObject(said.slice(0, 5), label, subject);
}

/** The name of a control whose label has no known verb, such as "Notifications". Its handler gives the verb. */
function fromNouns(lead: Clue, spoken: string[], evidence: Evidence): string[] {
  const { verb, type, isSetter } = lead;
  if (/^(up|down)$/.test(spoken.join())) return ['move', ...spoken];
  if (/^(more|less)$/.test(spoken.join()) && !changes(lead))
    return [evidence.opens ? 'open' : 'show', ...spoken];
  if (verb === 'sort') return ['sort', 'by', ...spoken];
  if (verb === 'toggle') return [verb, ...spoken];
  if (evidence.opens && !changes(lead)) return ['open', ...spoken];
  if (verb === 'close' || (isSetter && /^(set|select)$/.test(verb))) return ['select', ...spoken];
  const own = ownWordsOf(lead).slice(0, 2);
  if (type === 'delete' && own.length > 0) return [verb, ...own];
  // Several words, such as "Split bill", may start with a verb that is not known.
  if (spoken.length > 1) return changes(lead) && type !== 'delete' ? spoken : [verb, ...spoken];
  return [verb, ...(type === 'navigate' ? [] : own), ...spoken];
}

/** The name of a control with no words of its own that opens something. */
export function nameOfOpener(lead: Clue | undefined, { opened, icon }: Evidence, subject: Subject): string[] {
  const own = lead ? ownWordsOf(lead) : [];
  const popup = lead?.nouns.filter((word) => isPopup(word) || word === 'menu') ?? ['menu'];
  const place = [
    ...(subject.isInList || popup.length === 0 ? wordsOfSubject(subject) : subject.topic),
    ...popup,
  ];
  // `setCreateOpen` says less than the title of its dialog does.
  const said = firstOf(own.length > 1 ? own : [], opened, own, icon, place);
  return ['open', ...said, ...(said.every(isVerb) ? wordsOfSubject(subject) : [])];
}

/** The name of a control with no words of its own. */
function fromCode(lead: Clue, evidence: Evidence, subject: Subject): string[] {
  const { verb, nouns, isSetter } = lead;
  const { entity, topic, isInList } = subject;
  const isToggled = verb === 'toggle' && evidence.opened.length > 0;
  if (isSession(lead)) return [verb];
  if (evidence.opens && (isToggled || /^(open|show|set|select)$/.test(verb)))
    return nameOfOpener(lead, evidence, subject);
  // A choice in a list is about its item, whichever function keeps it.
  if (isSetter && /^(set|change)$/.test(verb) && entity && isInList) return ['select', entity];
  const object = firstOf(
    ownWordsOf(lead).slice(0, 3),
    entity ? [] : nouns.filter((word) => !isQualifier(word)).slice(0, 2),
  );
  // `editMealItem` is about a `meal-item`, and saves it when a form calls it.
  if (entity?.startsWith(`${object.join('-')}-`))
    return [verb === 'edit' && evidence.submits ? 'save' : verb, entity];
  // "Toggle dialog" would fit any page.
  const needsPlace = !entity && object.every(isPopup) && /^(open|toggle|select|set|change)$/.test(verb);
  return withObject([verb, ...(needsPlace ? topic : []), ...object], lead, subject);
}

/** The words of an operation's name. They are its label's where they can be, since that is what people call it. */
export function nameOfAction(lead: Clue, evidence: Evidence, subject: Subject): string[] {
  const { label, shown, submits, handlers, firstCall } = evidence;
  const { verb, nouns, isVague } = lead;
  if (isVague && submits && shown.length < 2)
    return ['submit', ...subject.topic.filter((word) => word !== 'submit')];
  // "Confirm" says less than `handleRecordShipment` does, even though that verb is not known.
  const called = wordsOfCall(firstCall?.name);
  if (isVague && nouns.length === 0 && called.length > 1 && !called.some(isVerb)) return called;
  // A menu item that closes its menu and picks something is named for the pick.
  const picks = shown.length > 0 && handlers.some((clue) => /^(set|select)$/.test(clue.verb));
  // `cancel-order` would say that it cancels the order.
  const backsOut = verb === 'cancel' ? nouns.length === 0 : verb === 'close' && lead !== label && !picks;
  if (backsOut && !changes(lead)) return [verb];
  if (lead === label) return fromLabel(label, evidence, subject);
  if (label?.verb === 'submit' && label.nouns.length > 0) return shown.slice(0, 5);
  const isSpoken = !label && shown.length > 0 && shown.every((word) => /^\p{ASCII}+$/u.test(word));
  return isSpoken ? fromNouns(lead, shown.slice(0, 4), evidence) : fromCode(lead, evidence, subject);
}

/** The name of a control that picks a value. */
export function nameOfChoice({ shown }: Evidence, { entity, topic, isInList }: Subject): string[] {
  const item = isInList && entity && entity !== 'item' ? [entity] : [];
  return ['select', ...firstOf(shown.slice(0, 4), item, topic, ['option'])];
}

/** The words of a name for a control of which nothing says what it does. `call` is a function that it calls. */
export function nameWithoutVerb(
  { shown, submits }: Evidence,
  call: string | undefined,
  subject: Subject,
): string[] {
  const { entity, topic } = subject;
  const spoken = shown.slice(0, 4);
  if (submits) return ['submit', ...firstOf(spoken, topic)];
  if (spoken.length > 0) return spoken;
  const called = entity === 'action' ? [] : wordsOfCall(call);
  if (called.length > 0)
    return [
      ...called,
      ...(called.length > 1 ? [] : wordsOfSubject(subject).flatMap((word) => word.split('-'))),
    ];
  return entity && entity !== 'action' ? ['select', entity] : ['run', ...topic, 'action'];
}
