import type { FieldOption, FieldValue } from '@cortexui/contract';
import type { Field } from '../../core/types.js';
import { listOf } from '../../core/quote.js';
import type { Control } from '../../widgets/control.js';
import { fail } from '../drivers/driver.js';
import { toDate, toDateTime, toTime } from './dates.js';
import { checkLimits } from './limits.js';

function toNumber(text: string) {
  // `1,234` is left out: half the world reads that comma as the decimal point.
  const plain = /^[+-]?\d{1,3}((,\d{3})+\.\d+|(,\d{3}){2,})$/.test(text) ? text.replaceAll(',', '') : text;
  const isNumber =
    /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) &&
    Math.abs(Number(plain)) <= Number.MAX_SAFE_INTEGER;
  return isNumber ? Number(plain) : fail('Write a number such as 1234.5, with no grouping or unit.');
}

function toOption(given: unknown, options: FieldOption[] | undefined): string {
  const text = toText(given);
  if (!options) return text;
  const loose = (word: string) => word.trim().toLowerCase();
  const exact = options.find(({ value }) => value === text);
  const matches = exact
    ? [exact]
    : options.filter(({ value, label }) => loose(value) === loose(text) || loose(label) === loose(text));
  const [match, twin] = matches;
  if (match && !twin && !match.disabled) return match.value;

  const choices = (twin ? matches : options).filter(({ disabled }) => !disabled);
  const named = choices.map(({ value, label }) =>
    loose(value) === loose(label) ? value : `${value} (${label})`,
  );
  return fail(
    `${twin ? 'Several options match' : match ? 'That option is disabled' : 'No such option'}. Use one of: ${listOf(named)}.`,
  );
}

function toText(given: unknown): string {
  if (given === null) return '';
  return typeof given === 'string' || typeof given === 'number' || typeof given === 'boolean'
    ? String(given)
    : fail('Give one plain value.');
}

function toFieldValue({ type, options, maxLength }: Field, given: unknown): FieldValue {
  if (type === 'multiselect') {
    return [
      ...new Set(
        (given === '' || given === null ? [] : [given].flat()).map((item) => toOption(item, options)),
      ),
    ];
  }
  const raw = toText(given);
  const text = raw.trim();
  if (type === 'checkbox') {
    if (/^(true|y(es)?|on|1|checked)$/i.test(text)) return true;
    return /^(false|no?|off|0|unchecked|)$/i.test(text) ? false : fail('Write true or false.');
  }
  if (options || type === 'select' || type === 'radio') {
    return text === '' && !options?.some(({ value }) => value === raw) ? '' : toOption(given, options);
  }
  if (type === 'number') return text === '' ? null : toNumber(text);
  if (type === 'date') return text && (toDate(text) ?? fail('Write a real date as YYYY-MM-DD.'));
  if (type === 'time') return text && (toTime(text) ?? fail('Write a time as HH:MM.'));
  if (type === 'datetime')
    return text && (toDateTime(text) ?? fail('Write a local time as YYYY-MM-DDTHH:MM.'));

  const value = /^(email|url|tel)$/.test(type) ? text : raw.replace(/\r\n?/g, '\n');
  return value.length > (maxLength ?? Infinity) ? fail(`Use at most ${maxLength} characters.`) : value;
}

/** Turns a value as a person would write it into what the field holds, or throws `Unfit`. */
export function coerce(control: Control, field: Field, given: unknown): FieldValue {
  const { kind } = control.widget;
  // Only its open list tells whether a combobox takes several choices.
  const isList = kind === 'combobox' && Array.isArray(given) && !field.options;
  const plain = kind === 'code' ? toText(given).replace(/[\s-]/g, '') : given;
  const value = toFieldValue(isList ? { ...field, type: 'multiselect' } : field, plain);
  checkLimits(control, field, value);
  return value;
}
