import { htmlTagOf, nameOf } from '../markup/recognize.js';
import { ancestorsOf, isFromPackage, textOf, type Call, type SourceElement } from '../markup/tree.js';
import { allCallsOf, isEmptying, isMeaningful, isSetterCall, NAVIGATION, SETTER } from './handlerCalls.js';
import { cluesOf, handlerClues, meaningOfCall, soundsHarmful } from './handlerClues.js';
import { labelClue } from './markClues.js';
import { dialogOpenedBy } from './openedBy.js';
import { isDialog, type FileContext } from './surroundings.js';
import { changes, isAboutView, isHighRisk, meaningOf } from './verbs.js';
import { codeWords } from './words.js';

/**
 * How far a handler's work reaches, where the source shows that it stays in the page. It `opens` a dialog or another
 * page, `edits` values that are not saved yet, or `shows` something else, which includes closing.
 */
export type Reach = 'opens' | 'edits' | 'shows';

const OPENER =
  /(^|\.)((on|handle)?([oO]pen|[sS]how|push)\w*(Modal|Dialog|Drawer|Menu|Popup|Popover|Sheet|Step)|(on|handle)Open[A-Z]\w*|\w*([iI]nput|[fF]ile)\w*\.(current\.)?click)$/;
const CLOSER =
  /(^|\.)(on|handle)?(close|hide|dismiss|openChange)(\w*(modal|dialog|drawer|menu|popup|popover|sheet)|all)?$/i;
/** What form libraries and controlled inputs call to change a value that is not saved yet. */
const EDITOR =
  /(^|\.)(setFieldValue|setFieldsValue|resetFields|(insert|remove)ListItem)$|^(props\.|field\.)?on(Value)?Change$/;
/** What the list of a form hands to its rows. */
const LIST_EDITOR = /^((\w*[hH]elpers|operations?|fields)\.)?(add|push|insert|remove|pop|move|swap)$/;
/** Calls that say little of what a control is for, and may still change something that outlives the page. */
const LASTING =
  /(Storage|[cC]ookies?)\.(?!get)|postMessage$|^(?!selected|new|next|prev)(?!.*([pP]arams|classList|Listener|Child)).*\.(delete|remove|destroy)/;
const VISIBILITY = /open|show|visible|modal|dialog|drawer|anchor|popup/i;
/** State that picks the record for a dialog, or the mode of a page. */
const TARGET =
  /edit|view|delet|remov|confirm|pending|target|creat|adding|mode$|to(reject|revoke|archive|cancel)/i;
const PICKED = /selected|checked|active|current/i;
const EDITS_VALUES = /Form|Dialog|Modal|Drawer|Input|Select|Picker|Filter|Field|Editor|Upload/;

const isHarmful = (words: string[]) => isHighRisk(meaningOf(words, true));

/** Whether the lists in a component's state are drafts, which a form or its owner saves later. */
function holdsDrafts(element: SourceElement, { recognize }: FileContext): boolean {
  return (
    EDITS_VALUES.test(element.component?.name ?? '') ||
    ancestorsOf(element).some((each) => recognize(each) === 'form' || isDialog(each))
  );
}

/** What the rest of a control says of each call in its handler. */
interface Setting {
  shortensList: boolean;
  isLabelledDelete: boolean;
  /** The calls that are seen to open a dialog. */
  openers: Call[];
  holdsDrafts: boolean;
  isInFormList: boolean;
}

function reachOfSetter(call: Call, setting: Setting): Reach | undefined {
  const { name, holder, texts, paths = [] } = call;
  const words = codeWords(name === 'this.setState' ? paths.join(' ') : name);
  if (VISIBILITY.test(name) || /(^|\.)(toggle|close)$/.test(name))
    return isEmptying(call) || /close|hide/i.test(name) ? 'shows' : 'opens';
  if (setting.openers.includes(call)) return 'opens';
  const opensDialog = setting.openers.length > 0;
  // Before a dialog opens, a setter picks the record that it is about.
  if (opensDialog && PICKED.test(name)) return 'shows';
  if (/select/i.test(name) && setting.shortensList) return 'edits';
  if (isAboutView(words) || /selected|copied|step/i.test(name)) return 'shows';
  // Any other `set…` may be a request.
  if (holder !== 'state') return undefined;
  // The state may be all that the app keeps, as in a small list of todos.
  const removal = setting.holdsDrafts ? 'edits' : undefined;
  if (setting.shortensList || texts.includes('[]')) return removal;
  // `setIdsToDelete([...idsToDelete, id])` adds to a draft, and opens nothing.
  if (
    /ToDelete|ToRemove/.test(name) &&
    paths.some((path) => `set${path}`.toLowerCase() === name.toLowerCase())
  )
    return 'edits';
  if (TARGET.test(name)) return isEmptying(call) ? 'shows' : 'opens';
  if (setting.isLabelledDelete && !opensDialog) return removal;
  return PICKED.test(name) ? 'shows' : 'edits';
}

function reachOfCall(call: Call, setting: Setting): Reach | undefined {
  const { name, holder, texts, paths = [] } = call;
  if (NAVIGATION.test(name)) {
    // A server may act on an address that the browser loads, as `/logout` does.
    const acts = /window|location/.test(name) || /log-?out|sign-?out/i.test(texts[0] ?? '');
    return acts || isHarmful(codeWords(texts[0] ?? '')) ? undefined : 'opens';
  }
  if (holder === 'form') return /submit/i.test(name) ? undefined : 'edits';
  if (isSetterCall(call)) {
    const reach = reachOfSetter(call, setting);
    if (reach) return reach;
  }
  if (OPENER.test(name)) return 'opens';
  // `onClose(true)` may be a dialog's answer.
  if (CLOSER.test(name)) return isEmptying(call) || texts.length + paths.length === 0 ? 'shows' : undefined;
  if (/scroll(IntoView|To|By)\w*$/.test(name)) return 'shows';
  // Outside a form, whoever gives the `onChange` may save the new value at once.
  if (/(?<!field\.)on(Value)?Change$/.test(name) && !setting.holdsDrafts) return undefined;
  return EDITOR.test(name) || (setting.isInFormList && LIST_EDITOR.test(name)) ? 'edits' : undefined;
}

/** The calls that do something themselves. An assignment does, unless it is to a ref or to the DOM. */
const stepsIn = (calls: Call[], context: FileContext) =>
  calls.filter((call) => {
    if (call.isLocal) return false;
    if (call.name.endsWith('=')) return !/\.(current|style|target|currentTarget)\b/.test(call.name);
    if (LASTING.test(call.name)) return true;
    const meaning = meaningOfCall(call, undefined, context);
    // A hook is listed for what its name says of its result. It is not run by the click.
    if (/^use[A-Z]/.test(call.name)) return isMeaningful(call) && meaning !== undefined;
    return isMeaningful(call) && (!call.isValue || soundsHarmful(meaning));
  });

/** Whether an effect that reads the state may act on it. */
const setsOffMore = ({ reactions }: Call, context: FileContext) =>
  stepsIn(reactions?.() ?? [], context).some((call) => {
    const meaning = meaningOfCall(call, undefined, context);
    const isQuiet = call.holder || SETTER.test(call.name) || /(^|\.)(get|fetch|list)[A-Z]/.test(call.name);
    return !isQuiet && (!meaning || changes(meaning));
  });

/** Whether a click may run more than the control's own handler. */
function runsMore(element: SourceElement, context: FileContext): boolean {
  const around = ancestorsOf(element);
  const type = textOf(element, 'htmltype', 'type');
  const isInForm = around.some((each) => context.recognize(each) === 'form');
  const pressed = ['onmousedown', 'onmouseup', 'onpointerdown', 'onpointerup'].flatMap(
    (name) => element.attributes.get(name)?.code?.calls() ?? [],
  );
  return (
    type === 'submit' ||
    (type === undefined && isInForm && htmlTagOf(element) === 'button') ||
    stepsIn(pressed, context).length > 0 ||
    (!element.isNative && isHarmful(codeWords(element.tag))) ||
    element.attributes.has('form') ||
    around.some((each) => each.attributes.has('onclick') && handlerClues(each, context).some(isHighRisk))
  );
}

/** Whether its component hands a harmful step to a library's dialog, whose own button cannot be given the guard. */
export function leadsToUnguarded({ component }: SourceElement, context: FileContext): boolean {
  return context.markup.elements.some(
    (each) =>
      each.component === component &&
      isFromPackage(each) &&
      /Confirm|Dialog|Modal|Popconfirm/i.test(nameOf(each)) &&
      [...each.attributes].some(
        ([name, { code }]) =>
          /^(on(ok|confirm|submit|accept|yes|delete)|actions)/.test(name) &&
          cluesOf(code?.calls() ?? [], context).some((clue) => isHighRisk(clue) || clue.isVague),
      ),
  );
}

/** How far a control's handler reaches, or `undefined` if it may reach beyond the page. */
export function reachOf(element: SourceElement, context: FileContext): Reach | undefined {
  const calls = allCallsOf(element);
  const steps = stepsIn(calls, context);
  if (steps.length === 0 || runsMore(element, context)) return undefined;
  const setting: Setting = {
    shortensList: calls.some(({ name }) => /\.(filter|toSpliced|splice|slice)$/.test(name)),
    isLabelledDelete: labelClue(element, context)?.type === 'delete',
    openers: steps.filter(
      (call) => (VISIBILITY.test(call.name) && !isEmptying(call)) || dialogOpenedBy(call, element, context),
    ),
    holdsDrafts: holdsDrafts(element, context),
    isInFormList: ancestorsOf(element).some((each) => /^(FormList|FieldArray)$/.test(nameOf(each))),
  };
  const reaches = steps.map((call) => (setsOffMore(call, context) ? undefined : reachOfCall(call, setting)));
  if (reaches.includes(undefined)) return undefined;
  return (['opens', 'edits', 'shows'] as const).find((each) => reaches.includes(each));
}
