import type { Config } from '../config/types.js';
import { labelOf } from '../markup/labelOf.js';
import { createRecognizer } from '../markup/recognize.js';
import { textOf, type Markup, type SourceElement } from '../markup/tree.js';
import { callsOf } from './handlerCalls.js';
import { inferElement, isAnnotated, isGeneral, isKeptOut } from './inferElement.js';
import { domainOf } from './nouns.js';
import { recordTypesIn } from './recordTypes.js';
import type { FileContext } from './surroundings.js';
import type { Guess } from './types.js';
import { singular, toName } from './words.js';

export interface Inference {
  guesses: Map<SourceElement, Guess>;
  /** The controls that are named where their component is used, and so have no guess. */
  general: SourceElement[];
  /** How many controls the file has, and how many of them have a contract already. */
  controls: number;
  annotated: number;
  /** The ids that the file declares. */
  ids: string[];
}

export const contextOf = (
  path: string,
  markup: Markup,
  { domain, components }: Config,
  recordTypes = recordTypesIn([markup.text]),
): FileContext => ({
  path,
  markup,
  domain: domainOf(recordTypes, domain),
  recognize: createRecognizer(components),
});

/** A name that is not taken: with a word that tells the control from the other, or failing that with a number. */
export function freeName(
  name: string,
  qualifiers: string[][] = [],
  isTaken: (name: string) => boolean,
  place: 'before' | 'after' = 'after',
): string {
  // A link to sign up must not be named `sign-up-in` after the page that it is on.
  const qualified = qualifiers
    .filter(([first = '']) => !/^(sign|log)\b/.test(first))
    .map((words) =>
      words
        .flatMap((word) => word.split('-'))
        .filter((word) => !name.split('-').map(singular).includes(singular(word)))
        .slice(0, 2),
    )
    .map((words) =>
      (place === 'before' ? [toName(words), name] : [name, toName(words)]).filter(Boolean).join('-'),
    );
  let free = [name, ...qualified].find(
    (each) => (each === name || each.length > name.length) && !isTaken(each),
  );
  for (let count = 2; free === undefined; count++)
    if (!isTaken(`${name}-${count}`)) free = `${name}-${count}`;
  return free;
}

/** Within a component, buttons that do different things get different names. Buttons that do the same share one. */
function tellApart(guesses: Map<SourceElement, Guess>) {
  const owners = new Map<string, string>();
  const forms = new Set([...guesses.values()].flatMap(({ kind, name }) => (kind === 'form' ? [name] : [])));
  for (const [element, guess] of guesses) {
    if (guess.kind === 'link' && guess.recordId !== undefined) {
      // A second link to one record, as from its picture and its title, would have the id of the first.
      const key = `${element.component?.name} ${element.loop?.list} ${guess.recordId} ${guess.name}`;
      if (owners.has(key)) Object.assign(guess, { name: undefined, entity: undefined, recordId: undefined });
      owners.set(key, '');
    }
    if (guess.kind !== 'button' || guess.name === undefined || forms.has(guess.name)) continue;
    const calls = callsOf(element).map(
      ({ name, texts }) => `${name}(${guess.recordId === undefined ? texts.join() : ''})`,
    );
    const does = calls.join() || labelOf(element);
    const key = (name: string) => `${element.component?.name} ${guess.recordId} ${name}`;
    // Each dialog has its own way out, and only one is open at a time.
    if (/^(cancel|close)$/.test(guess.name)) continue;
    guess.name = freeName(guess.name, guess.qualifiers, (name) => (owners.get(key(name)) ?? does) !== does);
    owners.set(key(guess.name), does);
  }
}

/** Proposes a contract for each control of a file that has none. */
export function inferMarkup(context: FileContext): Inference {
  const inference: Inference = { guesses: new Map(), general: [], controls: 0, annotated: 0, ids: [] };
  for (const element of context.markup.elements) {
    const id = textOf(element, 'data-ai-id');
    if (id) inference.ids.push(id);
    const kind = context.recognize(element);
    if (!kind || isKeptOut(element)) continue;
    const isDone = isAnnotated(element, kind);
    if (!isDone && isGeneral(element, kind, context)) {
      inference.general.push(element);
      continue;
    }
    const guess = isDone ? undefined : inferElement(element, kind, context);
    if (guess) inference.guesses.set(element, guess);
    if (kind === 'row') continue;
    inference.controls++;
    if (isDone) inference.annotated++;
  }
  tellApart(inference.guesses);
  return inference;
}
