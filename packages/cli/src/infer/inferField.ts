import type { FieldType } from '@cortexui/contract';
import { fieldTypeOfInput, isSecretKind } from '@cortexui/contract/internal';
import { contentText, propText } from '../markup/labelOf.js';
import { htmlTagOf, nameOf } from '../markup/recognize.js';
import { ancestorsOf, findInside, has, textOf, type SourceElement } from '../markup/tree.js';
import type { FileContext } from './surroundings.js';
import type { Belonging, Guess } from './types.js';
import { meaningOf } from './verbs.js';
import { codeWords, labelWords, toName, wordsOf } from './words.js';

const TYPES: [RegExp, FieldType][] = [
  [/multi-?select/i, 'multiselect'],
  [/select|combobox|autocomplete|listbox/i, 'select'],
  [/check|switch/i, 'checkbox'],
  [/radio/i, 'radio'],
  [/password/i, 'password'],
  [/number|slider|spinbutton|range$/i, 'number'],
  [/datetime/i, 'datetime'],
  [/date/i, 'date'],
  [/time/i, 'time'],
  [/search/i, 'search'],
  [/phone/i, 'tel'],
  [/email/i, 'email'],
  [/^file(?!size|name)|upload/i, 'file'],
];

const SECRET =
  /\b(password|passphrase|passcode|secret|token|otp|pin|ssn|cvv|cvc|iban|passport|national id|account number|(api|private|access)[ -]key|card (number|no)|social security|(security|verification|recovery) code)\b/;
/** Settings that are about a secret, and hold none. */
const ABOUT_SECRET = /\b(token|password) (endpoint|url|uri|name|type|length|limit|lifetime|expiry|policy)\b/g;
/** The names of variables that hold any field's value. */
const ANY_VALUE =
  /^(value|values|checked|state|form|data|input|text|field|props|is|selected|current|get|set|change|target|val)$/;

function typeOf(element: SourceElement): FieldType {
  const { text, code } = element.attributes.get('type') ?? {};
  const type = text?.trim().toLowerCase() ?? (code?.choices().includes('password') ? 'password' : undefined);
  const tag = htmlTagOf(element);
  if (/textarea/i.test(element.tag)) return 'textarea';
  if (tag === 'input' || (type && fieldTypeOfInput(type) !== 'text')) return fieldTypeOfInput(type);
  if (has(element, 'multiline')) return 'textarea';
  const name = has(element, 'select') ? 'select' : (textOf(element, 'role') ?? tag ?? nameOf(element));
  const found =
    TYPES.find(([names]) => names.test(name))?.[1] ??
    (nameOf(element).endsWith('Check') ? 'checkbox' : 'text');
  return found === 'select' && (has(element, 'multiple', 'ismulti') || textOf(element, 'mode') === 'multiple')
    ? 'multiselect'
    : found;
}

/** The field with what wraps it alone, such as `Select` around its trigger, or `FormField` around that. */
function partsOf(element: SourceElement): SourceElement[] {
  const around = ancestorsOf(element).filter((each) =>
    /^(Select|Combobox|Listbox|Controller|Field|Form(Field|Item|ControlLabel))$/.test(nameOf(each)),
  );
  return [element, ...around.slice(0, 3)];
}

function labelOfField(element: SourceElement): string {
  const id = textOf(element, 'id');
  const isLabel = (each: SourceElement) => /label$/i.test(each.tag);
  const around = ancestorsOf(element).slice(0, 3);
  const labelIn = (above: SourceElement, test: (label: SourceElement) => boolean) =>
    above.children.length > 20 ? undefined : findInside(above, (inner) => isLabel(inner) && test(inner));
  const siblings = element.parent?.children ?? [];
  const previous = siblings[siblings.indexOf(element) - 1];
  const label =
    around.find(isLabel) ??
    around
      .map((above) => labelIn(above, (inner) => id !== undefined && textOf(inner, 'for') === id))
      .find(Boolean) ??
    (previous && isLabel(previous) && !has(previous, 'for') ? previous : undefined);
  return (
    partsOf(element)
      .map((part) => propText(part, 'aria-label', 'label'))
      .find(Boolean) ?? (label ? contentText(label) : '')
  );
}

/** The name that a form library or the author gave a field. It is used as it is, since the app's code knows it by that. */
function givenName(element: SourceElement): string | undefined {
  const codes = [
    ...element.spreads,
    ...[...element.attributes.values()].flatMap(({ name, code }) =>
      code && !name.startsWith('on') ? [code] : [],
    ),
  ];
  const registered = codes
    .filter(({ source }) => /^[\w.]*(register|getInputProps|getFieldProps)\(/.test(source))
    .map((code) => code.calls()[0]?.texts[0]);
  return (
    textOf(element, 'name') ??
    registered.find(Boolean) ??
    partsOf(element)
      .map((part) => textOf(part, 'name'))
      .find(Boolean)
  );
}

function derivedName(element: SourceElement, label: string): [name: string, source: string] | undefined {
  const parts = partsOf(element);
  const value =
    parts
      .map(({ attributes }) => (attributes.get('checked') ?? attributes.get('value'))?.code?.source)
      .find(Boolean) ?? '';
  const variable = /^[\w$.?]+$/.test(value)
    ? codeWords(value.replace(/.*\.(?!value$)/, '')).filter((word) => !ANY_VALUE.test(word))
    : /selected.*\.(includes|has|indexOf)\(/i.test(value)
      ? ['selected']
      : [];
  const id = textOf(element, 'id') ?? '';
  const inner = findInside(element, (each) => has(each, 'placeholder')) ?? element;
  const placeholder = propText(inner, 'placeholder');
  const hinted = /@|\d|e\.g\./.test(placeholder)
    ? []
    : labelWords(placeholder).filter((word) => !/^(enter|type|select|choose)$/.test(word));
  const handle = element.attributes.get('ref')?.code?.source ?? '';
  const named = /^\w+$/.test(handle) ? codeWords(handle) : [];
  const spoken = labelWords(label.replace(/^(enter|choose) /i, ''));
  // A translation's key may name the place and not the field: `createDialog.title`.
  const isPlace = /^(dialog|modal|form)$/.test(spoken.at(-1) ?? '');
  const candidates: [string[], string][] = [
    [
      spoken.length <= 4 && !isPlace && /^\p{ASCII}*$/u.test(label) ? spoken : [],
      `its label is ${JSON.stringify(label)}`,
    ],
    [
      /outlined|standard|filled|demo|basic|example|:/.test(id) ? [] : codeWords(id),
      `its id is ${JSON.stringify(id)}`,
    ],
    [variable, `its value is ${value}`],
    [spoken, `its label is ${JSON.stringify(label)}`],
    [named.filter((word) => !ANY_VALUE.test(word) && word !== 'ref'), `the code calls it ${handle}`],
    [hinted.slice(0, 3), `its placeholder is ${JSON.stringify(placeholder)}`],
    [
      /^(file|search|email|date|password)$/.test(typeOf(element)) ? [typeOf(element)] : [],
      'its type names it',
    ],
  ];
  const [words, source] = candidates.find(([each]) => each.length > 0) ?? [];
  return words && source ? [toName(words), source] : undefined;
}

/** Whether the component that holds a field is given the field's id or label, which then names it on the page. */
const isNamedByProps = ({ attributes, component }: SourceElement) =>
  ['id', 'label', 'aria-label', 'placeholder'].some((name) =>
    component?.props.includes(attributes.get(name)?.code?.source.replace(/\..*/, '') ?? ''),
  );

/** Proposes the name and the type of a field. */
export function inferField(element: SourceElement, record: Belonging, context: FileContext): Guess {
  const label = labelOfField(element);
  const given = givenName(element);
  // Its name is computed, or comes with a spread, so the page will have one.
  const isNamedLater =
    !given &&
    (partsOf(element).some((part) => has(part, 'name')) ||
      (!label && (element.spreads.length > 0 || isNamedByProps(element))));
  const [name, source] = given
    ? [given, `its name is ${JSON.stringify(given)}`]
    : isNamedLater
      ? [undefined, 'the code gives it its name']
      : (derivedName(element, label) ?? []);
  const type = typeOf(element);
  const isChoice = type === 'radio' || type === 'checkbox';
  const isSecret =
    !isChoice &&
    [name ?? '', label, element.tag].some((text) =>
      SECRET.test(wordsOf(text).join(' ').replace(ABOUT_SECRET, '')),
    );
  const isKnownSecret = isSecretKind(textOf(element, 'type'), textOf(element, 'autocomplete'));

  // A field that acts as it changes needs a guard of its own.
  const calls = ['onchange', 'oncheckedchange', 'onvaluechange'].flatMap(
    (key) => element.attributes.get(key)?.code?.calls().slice(0, 1) ?? [],
  );
  const deleting = calls.find(
    (call) =>
      !/^set[A-Z]/.test(call.name) &&
      meaningOf(codeWords(call.name), true, context.domain.costly)?.type === 'delete',
  );
  // Choices that share a name are one field, so they are not told apart by record.
  const isShared = isNamedLater || (isChoice && has(element, 'name'));
  const reasons = [source ?? 'nothing gives it a name', ...(deleting ? [`it calls ${deleting.name}`] : [])];
  return {
    kind: 'field',
    name,
    ...(!isShared && record.recordId !== undefined && { entity: record.entity, recordId: record.recordId }),
    type,
    risk: deleting && 'high',
    sensitive: ((isSecret || type === 'password') && !isKnownSecret) || undefined,
    confidence: given ? 'high' : source ? 'medium' : 'low',
    reason: `${reasons.join(', and ').replace(/^./, (letter) => letter.toUpperCase())}.`,
  };
}

/** Whether a field in a list needs the id of its row to be told from the same field in other rows. */
export const needsRecord = (element: SourceElement, { name, type }: Guess): boolean =>
  name !== undefined && !((type === 'radio' || type === 'checkbox') && has(element, 'name'));
