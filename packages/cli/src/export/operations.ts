import { toAxagEntity, toAxagIntent, toAxagParameterType } from '@cortexui/contract/internal';
import type { Safety } from '@cortexui/runtime';
import { strictest } from '../format/guard.js';
import { groupBy, union, type Group } from '../format/order.js';
import { ID, type Field, type Form, type Part, type Screen, type UiContract } from '../format/types.js';

/** An action or a form, once, however many screens have it. */
export interface Operation {
  name: string;
  /** Its AXAG name, which no other operation has. */
  intent: string;
  /** The intent as the name of a tool, and just as unique. */
  id: string;
  /** Whether its intent has a suffix, because another operation has the one that it would have had. */
  isRenumbered: boolean;
  entity: string | undefined;
  /** What the page says of it. */
  description: string | undefined;
  perRecord: boolean;
  safety: Safety;
  fields: Field[];
  screens: string[];
}

/** An action or a form, on one screen. */
export interface Occurrence extends Part, Pick<Form, 'intent' | 'http'> {
  name: string;
  screen: string;
  /** The form that it is, or submits. */
  form: string | undefined;
  fields: Field[];
}

const inputsOf = ({ fields = [], parameters = [] }: Form) => [...fields, ...parameters];

export function occurrencesOn({ name: screen, actions = [], forms = [] }: Screen): Occurrence[] {
  const fieldsOf = new Map(forms.map((form) => [form.id as string | undefined, inputsOf(form)]));
  return [
    ...forms.map((form) => ({
      ...form,
      name: form.action ?? form.id,
      screen,
      form: form.id,
      fields: inputsOf(form),
    })),
    // An action has no endpoint, whatever a later release may write under that key.
    ...actions.map(({ form, ...action }) => ({
      ...action,
      screen,
      form,
      http: undefined,
      fields: [...(fieldsOf.get(form) ?? []), ...(action.parameters ?? [])],
    })),
  ];
}

/** `refund-order` is "Refund order". */
export function titleOf(name: string): string {
  const words = name
    .replaceAll(ID, ' ')
    .replace(/[\s._-]+/g, ' ')
    .trim();
  return words.replace(/^./u, (letter) => letter.toUpperCase()) || name;
}

function joinFields(copies: Group<Occurrence>): Field[] {
  const byName = groupBy(
    copies.flatMap((copy) => copy.fields),
    ({ name }) => name,
  );
  return [...byName.values()].map((fields) => ({
    ...fields[0],
    required: fields.length === copies.length && fields.every((field) => field.required),
    readOnly: fields.every((field) => field.readOnly),
    disabledOptions: fields[0].disabledOptions?.filter((value) =>
      fields.every((field) => field.disabledOptions?.includes(value)),
    ),
    options: fields.every((field) => field.options) ? union(fields, (field) => field.options) : undefined,
  }));
}

/** Gives each name once: one that is taken gets the suffix for 2, 3 and so on. */
export function uniquely(suffix: (count: number) => string): (name: string) => string {
  const counts = new Map<string, number>();
  return function claim(name): string {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : claim(name + suffix(count));
  };
}

/** Where screens disagree on a guard, the strictest holds. */
export function operationsOf({ screens }: UiContract): Operation[] {
  // AXAG allows no digit, so the count is spelled.
  const claim = uniquely((count) => `_${toAxagEntity({ entity: String(count) })}`);
  const claimId = uniquely((count) => `_${count}`);
  const groups = groupBy(screens.flatMap(occurrencesOn), ({ name, entity }) => `${name}\0${entity ?? ''}`);
  return [...groups.values()].map((copies) => {
    const [{ name, entity }] = copies;
    const [stated = name] = union(copies, (copy) => copy.intent);
    const wanted = toAxagIntent({ action: stated.replaceAll(ID, ''), entity });
    const intent = claim(wanted);
    return {
      name,
      intent,
      isRenumbered: intent !== wanted,
      id: claimId(intent.replace('.', '_')),
      entity,
      description: union(copies, (copy) => copy.description)[0],
      perRecord: copies.some((copy) => copy.perRecord),
      safety: strictest(copies.map((copy) => copy.safety ?? {})),
      fields: joinFields(copies),
      screens: union(copies, (copy) => copy.screen),
    };
  });
}

/** What an operation takes: the fields that can be filled, and the id of its record. */
export function parametersOf({
  perRecord,
  entity,
  fields: all,
}: Pick<Operation, 'perRecord' | 'entity' | 'fields'>): Field[] {
  const fields = all.filter(({ readOnly }) => !readOnly);
  if (!perRecord || fields.some(({ name }) => name === 'entityId')) return fields;
  const description = `The id of the ${entity ?? 'record'}`;
  return [{ name: 'entityId', type: 'text', required: true, description }, ...fields];
}

/** The type of a field's value, in the words that JSON Schema and AXAG share. */
export function valueType({ type, declared }: Field): string {
  return declared?.type === 'integer' ? 'number' : (declared?.type ?? toAxagParameterType(type));
}

/** The values that a field takes, if they are listed. */
export function choicesOf({ declared, options, disabledOptions }: Field): unknown[] | undefined {
  const disabled = new Set(disabledOptions);
  return declared?.enum ?? options?.filter((value) => !disabled.has(value));
}

/** A field's label and description, as one text. */
export function describeParameter({ label, description }: Field): string | undefined {
  return [label, description].filter(Boolean).join('. ') || undefined;
}
