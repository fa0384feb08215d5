import type { Evidence } from './evidence.js';
import { changes, isHighRisk, type Clue } from './verbs.js';

const SAVES = /^(create|add|save|update|edit|delete|remove)$/;

/** The clue that names the operation. */
export function leadOf({
  shown,
  label,
  handlers,
  marks,
  topics,
  submits,
  opens,
  reach,
  confirms,
  hasHandler,
}: Evidence): Clue | undefined {
  const agrees = submits || confirms || label?.isVague === true;
  // A submit handler often closes a dialog or resets the form too. Those calls do not name the operation.
  const isTheWork = (clue: Clue) =>
    !clue.isVague &&
    (!agrees ||
      (changes(clue) && !/^(set|reset)$/.test(clue.verb)) ||
      /^(search|filter|find)$/.test(clue.verb));
  const called = handlers.filter(isTheWork);
  // A form may check its values or upload its files before it saves.
  const saving = agrees ? called.find((clue) => SAVES.test(clue.verb) && !clue.isSetter) : undefined;
  // A menu item closes its menu before it does its work.
  const handler =
    saving ??
    called.find(({ verb }) => !/^(set|select|close|back)$/.test(verb)) ??
    called.find(({ verb }) => verb === 'close') ??
    called[0];
  // A bare "Cancel" or "×" may cancel an order or remove a row.
  const isBare = label && !changes(label) && label.nouns.length === 0;
  if (isBare && !reach && handler && isHighRisk(handler) && !/^(reset|clear)$/.test(handler.verb))
    return handler;
  if (label && (!label.isVague || (label.verb === 'retry' && !handler) || (reach && reach !== 'opens')))
    return label;
  // "User" beside a plus opens the form for a new user.
  const adds = marks.find(({ verb }) => verb === 'add');
  const edits = marks.find(({ verb }) => verb === 'edit');
  if (opens && edits && shown.length === 0) return { ...edits, nouns: [] };
  if (opens && adds) return { ...adds, nouns: shown.length > 0 ? shown : (handler?.nouns ?? []) };
  if (opens && !handler) return marks.find(changes);
  // `<FilterButton label="Today">` filters, unless it is given something else to do.
  const byName = hasHandler ? undefined : marks.find(({ source }) => source.endsWith('Button"'));
  const mark = marks.find(agrees || shown.length === 0 ? isTheWork : isHighRisk) ?? byName;
  // A button that opens a deletion dialog is named after the deletion.
  const deletion = [...handlers, ...marks].find(({ type }) => type === 'delete');
  if (deletion && !agrees && handler?.verb === 'open') return deletion;
  // With no label, prefer the icon to a state setter, or to the steps of an edit in the page.
  const isStep =
    /^(set|select)$/.test(handler?.verb ?? '') ||
    (reach === 'edits' && called.length > 1 && !handler?.isLocal);
  if (mark && shown.length === 0 && isStep)
    return { ...mark, nouns: mark.nouns.length > 0 ? mark.nouns : (handler?.nouns ?? []), isSetter: true };
  if (!agrees && !handlers[0]?.isVague) return handler ?? mark;
  return handler ?? mark ?? topics.find(isTheWork) ?? label ?? handlers.find(({ isVague }) => isVague);
}
