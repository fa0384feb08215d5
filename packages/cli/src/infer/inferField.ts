import type { FieldType } from '@cortexui/contract';
import { fieldTypeOfInput, isSecretKind } from '@cortexui/contract/internal';
import { htmlTagOf, nameOf } from '../markup/recognize.js';
import { has, textOf, type SourceElement } from '../markup/tree.js';
import { harmOfField } from './guardOfField.js';
import { derivedName, givenName, labelOfField, partsOf } from './nameOfField.js';
import type { FileContext } from './surroundings.js';
import type { Belonging, Guess } from './types.js';
import { wordsOf } from './words.js';

const TYPES: [RegExp, FieldType][] = [
  [/multi-?select|(select|autocomplete|reference)array|checkboxgroup/i, 'multiselect'],
  [/select|combobox|autocomplete|listbox|dropdown|reference|nullableboolean/i, 'select'],
  [/check|switch|boolean/i, 'checkbox'],
  [/radio/i, 'radio'],
  [/password/i, 'password'],
  [/number|slider|spinbutton|range$/i, 'number'],
  [/datetime/i, 'datetime'],
  [/(?<!up|vali|candi)date/i, 'date'],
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

function typeOf(element: SourceElement): FieldType {
  const { text, code } = element.attributes.get('type') ?? {};
  const type = text?.trim().toLowerCase() ?? (code?.choices().includes('password') ? 'password' : undefined);
  const tag = htmlTagOf(element);
  // `<Field as={Select}>` is a select.
  const inner =
    (element.attributes.get('as') ?? element.attributes.get('component'))?.code?.source ??
    textOf(element, 'element');
  // A drop zone hands its input these props. A form library's function of this name takes a field's name.
  if (
    element.spreads.some(({ source }) => /^getInputProps\((\{.*)?\)$/s.test(source)) &&
    tag === 'input' &&
    !type &&
    element.component?.body?.source.includes('ropzone')
  )
    return 'file';
  if (/textarea/i.test(inner ?? tag ?? element.tag)) return 'textarea';
  if (tag === 'input' || (type && fieldTypeOfInput(type) !== 'text')) return fieldTypeOfInput(type);
  if (has(element, 'multiline')) return 'textarea';
  const name = has(element, 'select')
    ? 'select'
    : (textOf(element, 'role') ?? tag ?? inner ?? nameOf(element));
  const found =
    TYPES.find(([names]) => names.test(name))?.[1] ??
    (nameOf(element).endsWith('Check') ? 'checkbox' : 'text');
  return found === 'select' && (has(element, 'multiple', 'ismulti') || textOf(element, 'mode') === 'multiple')
    ? 'multiselect'
    : found;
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
  const type = typeOf(element);
  // Its name is computed, or comes with a spread, so the page will have one. A `Form.Item` keeps its name to itself.
  const isNamedLater =
    !given &&
    (partsOf(element).some((part) => has(part, 'name', 'source') && nameOf(part) !== 'FormItem') ||
      (!label && (element.spreads.length > 0 || isNamedByProps(element))));
  const [name, source] = given
    ? [given, `its name is ${JSON.stringify(given)}`]
    : isNamedLater
      ? [undefined, 'the code gives it its name']
      : (derivedName(element, label, type) ?? []);
  const isChoice = type === 'radio' || type === 'checkbox';
  const isSecret =
    !isChoice &&
    [name ?? '', label, element.tag].some((text) =>
      SECRET.test(wordsOf(text).join(' ').replace(ABOUT_SECRET, '')),
    );
  const isKnownSecret = isSecretKind(textOf(element, 'type'), textOf(element, 'autocomplete'));

  const harm = harmOfField(element, `${name ?? ''} ${label}`, context);
  // Choices that share a name are one field, so they are not told apart by record.
  const isShared = isNamedLater || (isChoice && has(element, 'name'));
  const reasons = [source ?? 'nothing gives it a name', ...(harm ? [harm] : [])];
  return {
    kind: 'field',
    name,
    ...(!isShared && record.recordId !== undefined && { entity: record.entity, recordId: record.recordId }),
    type,
    risk: harm ? 'high' : undefined,
    sensitive: ((isSecret || type === 'password') && !isKnownSecret) || undefined,
    confidence: given ? 'high' : source ? 'medium' : 'low',
    reason: `${reasons.join(', and ').replace(/^./, (letter) => letter.toUpperCase())}.`,
  };
}

/** Whether a field in a list needs the id of its row to be told from the same field in other rows. */
export const needsRecord = (element: SourceElement, { name, type }: Guess): boolean =>
  name !== undefined && !((type === 'radio' || type === 'checkbox') && has(element, 'name'));
