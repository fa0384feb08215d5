import { labelOf } from '../markup/labelOf.js';
import { ancestorsOf, descendantsOf, findInside, textOf, type SourceElement } from '../markup/tree.js';
import { entityIn } from './nouns.js';
import { entityAround, remembered, type FileContext } from './surroundings.js';
import type { Belonging } from './types.js';
import { codeWords } from './words.js';

export const isItem = (element: SourceElement) =>
  /^(tr|li|article)$/.test(element.tag) || /^(row|listitem)$/.test(textOf(element, 'role') ?? '');

/** The id that an element of an HTML page states: `data-id="7"`, `data-order-id="7"`, `id="order-7"`. */
function statedId(element: SourceElement): { id: string; words: string } | undefined {
  for (const [name, { text }] of element.attributes) {
    if (text?.trim() && /^data-((?!test|ai-)[a-z]+-)?(id|key)$/.test(name)) return { id: text, words: name };
  }
  const [, words = '', id] = /^(.*?)[-_](\d+)$/.exec(textOf(element, 'id') ?? '') ?? [];
  if (id && isItem(element)) return { id, words };
  const name = textOf(element, 'name') ?? '';
  const value =
    textOf(element, 'type') === 'hidden' && /(^|_)id$|[a-z]Id$/.test(name)
      ? textOf(element, 'value')
      : undefined;
  return value ? { id: value, words: name } : undefined;
}

/** The id in what a control does: `remove(7)`, `/orders/7/edit`. */
function usedId(element: SourceElement) {
  const argument = element.attributes
    .get('onclick')
    ?.code?.calls()
    .flatMap(({ texts }) => texts)
    .find((text) => /^[\w-]*\d[\w-]*$/.test(text));
  const [, words = '', id = argument] =
    /(\w*)(?:\/|\?id=)(\d+)(?:[/?#&]|$)/.exec(textOf(element, 'href', 'action', 'formaction') ?? '') ?? [];
  return id === undefined ? undefined : { id, words };
}

const signatureOf = (element: SourceElement) =>
  `${element.tag} ${textOf(element, 'name')} ${element.tag === 'form' ? '' : labelOf(element)}`;

/** How many of a list's items hold each control. */
const repeatsIn = remembered((list) => {
  const counts = new Map<string, number>();
  for (const item of list.children) {
    const controls = [...descendantsOf(item)].filter(({ tag }) => /^(a|button|input|select|form)$/.test(tag));
    const signatures = new Set(controls.map(signatureOf));
    for (const signature of signatures)
      counts.set(`${item.tag} ${signature}`, (counts.get(`${item.tag} ${signature}`) ?? 0) + 1);
  }
  return counts;
});

/** The record of the row that an element of an HTML page is in. */
export function recordInHtml(element: SourceElement, context: FileContext): Belonging {
  const chain = [element, ...ancestorsOf(element)];
  const isCard = (each: SourceElement) => /\b(card|item|row)\b/.test(textOf(each, 'class') ?? '');
  const repeated = chain
    .slice(1)
    .find(
      (each) =>
        (isItem(each) || isCard(each)) &&
        each.parent &&
        (repeatsIn(each.parent).get(`${each.tag} ${signatureOf(element)}`) ?? 0) > 1,
    );
  const item = repeated ?? chain.find((each) => isItem(each) || statedId(each));
  if (!item) return {};
  const stated = chain
    .slice(0, chain.indexOf(item) + 1)
    .map(statedId)
    .find(Boolean);
  const inside = stated ? undefined : findInside(item, (inner) => statedId(inner) ?? usedId(inner));
  const found = stated ?? usedId(element) ?? (inside && (statedId(inside) ?? usedId(inside)));
  if (!found) return { lacksId: repeated !== undefined };
  return {
    entity: entityIn(codeWords(found.words), context.domain) ?? entityAround(element, context),
    recordId: found.id,
  };
}
