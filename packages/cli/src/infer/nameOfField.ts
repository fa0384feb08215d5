import { contentText, propText } from '../markup/labelOf.js';
import { nameOf } from '../markup/recognize.js';
import { ancestorsOf, findInside, has, textOf, type SourceElement } from '../markup/tree.js';
import { codeWords, labelWords, toName, wordSet } from './words.js';

/** Words of code that would fit any field. */
const ANY_FIELD = wordSet(`
  value values checked state form data input text field props is selected current get set change changed target val ref
  update new default options option choices items item list select selector picker checkbox switch toggle autocomplete
  combobox textarea custom base controlled async styled wrapper component app index row cell local temp`);

export const CHANGE_HANDLERS = ['onchange', 'oncheckedchange', 'onvaluechange'];

const ownWords = (code = '') => codeWords(code).filter((word) => !ANY_FIELD.has(word));

/** The field with what wraps it alone, such as `Select` around its trigger, or `FormField` around that. */
export function partsOf(element: SourceElement): SourceElement[] {
  const around = ancestorsOf(element).filter(
    (each, index) =>
      /^(Select|Combobox|Listbox|Controller|Field|Form(Field|Item|ControlLabel))$/.test(nameOf(each)) ||
      (index === 0 && has(each, 'source') && each.children.length === 1),
  );
  return [element, ...around.slice(0, 3)];
}

export function labelOfField(element: SourceElement): string {
  const id = textOf(element, 'id');
  const isLabel = (each: SourceElement) => /label$/i.test(each.tag);
  const around = ancestorsOf(element).slice(0, 3);
  const labelIn = (above: SourceElement, test: (label: SourceElement) => boolean) =>
    above.children.length > 20 ? undefined : findInside(above, (inner) => isLabel(inner) && test(inner));
  const before = (each: SourceElement) => each.parent?.children[each.parent.children.indexOf(each) - 1];
  // A label may come before the field, or before what wraps only the field.
  const previous = before(element) ?? (element.parent && before(element.parent));
  const label =
    around.find(isLabel) ??
    around
      .map((above) => labelIn(above, (inner) => id !== undefined && textOf(inner, 'for') === id))
      .find(Boolean) ??
    (previous && isLabel(previous) && !has(previous, 'for') ? previous : undefined);
  const rendered = element.children.filter(({ slot }) => /^(render)?input$/i.test(slot ?? ''));
  return (
    [...partsOf(element), ...rendered].map((part) => propText(part, 'label', 'aria-label')).find(Boolean) ??
    (label ? contentText(label) : '')
  );
}

/** The name that a form library or the author gave a field. It is used as it is, since the app's code knows it by that. */
export function givenName(element: SourceElement): string | undefined {
  const codes = [
    ...element.spreads,
    ...[...element.attributes.values()].flatMap(({ name, code }) =>
      code && !name.startsWith('on') ? [code] : [],
    ),
  ];
  const registered = codes
    .filter(({ source }) => /^[\w.]*(register|getInputProps|getFieldProps)\(/.test(source))
    .map((code) => code.calls()[0]?.texts[0])
    .filter((name) => !name?.includes(' '));
  return (
    textOf(element, 'name') ??
    registered.find(Boolean) ??
    partsOf(element)
      .map((part) => textOf(part, 'name', 'source'))
      .find(Boolean)
  );
}

const sourceOf = (element: SourceElement, ...names: string[]) =>
  partsOf(element)
    .flatMap(({ attributes }) => names.map((name) => attributes.get(name)?.code?.source))
    .find(Boolean) ?? '';

/** The words of the variable that a field shows: `role`, in `user.role ?? ''`. */
function wordsOfValue(value: string): string[] {
  if (
    /(select|checked)\w*.*\.(includes|has|indexOf|some)\(|\b(is|getIs)(Item|Row)?Selected\b|^selected$/i.test(
      value,
    )
  )
    return ['selected'];
  // A box that is ticked when its option is in a list is named after the list.
  const [, list] = /(\w+)\??\.(?:includes|has)\(/.exec(value) ?? [];
  if (list) return ownWords(list);
  if (/all\w*(selected|checked)|selected\w*(\.length|\.size)? ?===/i.test(value)) return ['select', 'all'];
  const path =
    /^[!(]*(?:(?:String|Number|Boolean)\()?([\w$.?]+)\)?(?:$|\s+(?:\?\?|\|\||as|===)\s)/.exec(value)?.[1] ??
    '';
  if (/\.(from|to)$/.test(path)) return path.split('.').slice(-1);
  return (
    path
      .split('.')
      .map(ownWords)
      .findLast((words) => words.length > 0 && !/^(id|key|length)$/.test(words.join())) ?? []
  );
}

/** What a change is stored as: `city`, in `setCity`, `handleCityChange` and `setValue('city', …)`. */
function wordsOfHandler(element: SourceElement): string[] {
  const calls = partsOf(element).flatMap(({ attributes }) =>
    CHANGE_HANDLERS.flatMap(
      (name) =>
        attributes
          .get(name)
          ?.code?.calls()
          .filter(({ isValue }) => !isValue)
          .slice(0, 1) ?? [],
    ),
  );
  const [call] = calls;
  const key = call?.texts.find((text) => /^(?!null$|true$|false$)[a-z][\w.]+$/i.test(text));
  return ownWords(key ?? call?.name.replace(/.*\./, ''));
}

/** A name for a field that was given none, with where it was found. The strongest clue comes first. */
export function derivedName(
  element: SourceElement,
  label: string,
  type: string,
): [name: string, source: string] | undefined {
  const value = sourceOf(element, 'checked', 'value', 'selected', 'defaultvalue', 'defaultchecked');
  const id = textOf(element, 'id') ?? '';
  const inner = findInside(element, (each) => has(each, 'placeholder')) ?? element;
  const placeholder = propText(inner, 'placeholder');
  const hinted =
    /@|\d|e\.g\.|https?:|www\.|yy|^(?!search|filter|find|enter|type|select|choose)(\S+\s+){5}/i.test(
      placeholder,
    )
      ? []
      : labelWords(placeholder).filter((word) => !/^(please|input|enter|type|select|choose)$/.test(word));
  const keys = sourceOf(element, 'name');
  const handle = sourceOf(element, 'ref');
  const options = sourceOf(element, 'options', 'choices', 'data', 'items');
  const spoken = labelWords(
    label
      .replace(/(?<=\w.*)\((optional|required|.* .*)\)/i, '')
      .replace(type === 'checkbox' ? '' : /^(enter|choose|pick|select) /i, ''),
  );
  // A translation's key may name the place and not the field: `createDialog.title`.
  const isPlace = /^(dialog|modal|form)$/.test(spoken.at(-1) ?? '');
  const byLabel = `its label is ${JSON.stringify(label)}`;
  const owner = element.component?.name ?? '';
  const candidates: [string[], string][] = [
    [spoken.length <= 4 && !isPlace && /^\p{ASCII}*$/u.test(label) ? spoken : [], byLabel],
    [
      /outlined|standard|filled|demo|basic|example|:/.test(id) ? [] : codeWords(id),
      `its id is ${JSON.stringify(id)}`,
    ],
    [wordsOfValue(value), `its value is ${value}`],
    [spoken, byLabel],
    [codeWords(keys.match(/['"]\w+['"]/g)?.join(' ') ?? ''), `its form calls it ${keys}`],
    [/^\w+$/.test(handle) ? ownWords(handle) : [], `the code calls it ${handle}`],
    [hinted.slice(0, 3), `its placeholder is ${JSON.stringify(placeholder)}`],
    [/^(file|search|email|date|password)$/.test(type) ? [type] : [], 'its type names it'],
    [wordsOfHandler(element), 'its handler names it'],
    [/^[\w.]+$/.test(options) ? ownWords(options.replace(/.*\./, '')) : [], `its options are ${options}`],
    [
      /(Input|Select(or)?|Picker|Field|Switch|Toggle|Checkbox|Editor)$/.test(owner) ? ownWords(owner) : [],
      `it is the field of ${owner}`,
    ],
  ];
  const [words, source] = candidates.find(([each]) => each.length > 0) ?? [];
  return words && source ? [toName(words), source] : undefined;
}
