import type { SourceElement } from '../markup/tree.js';
import { cluesOf } from './handlerClues.js';
import { CHANGE_HANDLERS } from './nameOfField.js';
import type { FileContext } from './surroundings.js';
import { wordsOf } from './words.js';

const ACCESS = /\b(public|private|admin(istrator)?|superuser|permissions?|role|2fa|mfa|two factor)\b/;

/** Why a field that acts as it changes needs a person, if it does: it deletes, or it saves a change of access. */
export function harmOfField(element: SourceElement, name: string, context: FileContext): string | undefined {
  const calls = CHANGE_HANDLERS.flatMap((key) => element.attributes.get(key)?.code?.calls() ?? []);
  // A function of the same file counts by what it calls, and the state of a component or a form is not saved yet.
  const effects = cluesOf(
    calls.filter((call) => !call.isLocal && !call.holder && !/\.set[A-Z]/.test(call.name)),
    context,
  ).filter(({ isSetter }) => !isSetter);
  const isOfAccess = ACCESS.test(wordsOf(name).join(' '));
  return effects.find(({ type, isWrite }) => type === 'delete' || (isOfAccess && isWrite))?.source;
}
