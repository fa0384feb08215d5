import { propText } from '../markup/labelOf.js';
import { isTrigger, nameOf } from '../markup/recognize.js';
import { ancestorsOf, type Call, type SourceElement } from '../markup/tree.js';
import { callsOf, isEmptying } from './handlerCalls.js';
import { topicOf } from './nouns.js';
import { headingIn, isDialog, type FileContext } from './surroundings.js';
import { codeWords, labelWords } from './words.js';

const SHOWS = ['open', 'opened', 'isopen', 'show', 'visible', 'isvisible', 'anchorel'];

/** The dialog that a setter of state opens: `<Dialog open={asking}>` or `{asking && <Dialog />}`, for `setAsking`. */
export function dialogOpenedBy(
  call: Call,
  { component }: SourceElement,
  { markup }: FileContext,
): SourceElement | undefined {
  if (call.holder !== 'state' || isEmptying(call)) return undefined;
  const state = call.name.replace(/^set/, '').toLowerCase();
  return markup.elements.find(
    (each) =>
      each.component === component &&
      isDialog(each) &&
      [each.condition, ...SHOWS.map((name) => each.attributes.get(name)?.code)].some((code) =>
        code?.paths().some((path) => path.toLowerCase() === state),
      ),
  );
}

/** The words for the dialog that a control opens: its title, or its component's name. */
export function wordsOfOpened(element: SourceElement, context: FileContext): string[] {
  const [trigger, around] = [element, ...ancestorsOf(element)].slice(
    element.parent && isTrigger(element.parent) ? 1 : 0,
  );
  const dialog =
    trigger && around && isTrigger(trigger) && isDialog(around)
      ? around
      : callsOf(element)
          .map((call) => dialogOpenedBy(call, element, context))
          .find(Boolean);
  if (!dialog) return [];
  const title = labelWords(propText(dialog, 'title', 'heading') || (headingIn(dialog) ?? ''));
  // A sentence is no title.
  if (title.length > 0 && title.length <= 4 && !title.includes('sure')) return title;
  return dialog.isNative ? [] : topicOf(codeWords(nameOf(dialog))).filter((word) => word !== 'confirm');
}
