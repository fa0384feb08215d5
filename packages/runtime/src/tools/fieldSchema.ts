import { clip } from '../core/bounds.js';
import { defined } from '../core/defined.js';
import { unlessObvious } from '../read/snapshot/compact.js';
import type { Field } from '../core/types.js';
import { objectSchema, type JsonSchema } from './tool.js';

const MOST_OPTIONS = 25;

const FORMATS: Record<string, string> = { email: 'email', url: 'uri', date: 'date' };
// JSON Schema's formats for these two demand a time zone, which the fields cannot hold.
const LAYOUTS: Record<string, string> = { time: 'HH:MM', datetime: 'YYYY-MM-DDTHH:MM' };

export function addSentence(text: string, next: string | false | undefined): string {
  if (!next) return text;
  return text ? `${text}${text.endsWith('.') ? '' : '.'} ${next}` : next;
}

/** HTML compiles a pattern with the `v` flag and JSON Schema with `u`. They agree unless a class uses `v`'s set syntax. */
function isPortable(pattern: string): boolean {
  try {
    for (const flag of 'uv') RegExp(pattern, flag);
  } catch {
    return false;
  }
  return !/\[[^\]]*(\[|--|&&)/.test(pattern.replace(/\\./gs, '_'));
}

export function fieldSchema(field: Field): JsonSchema {
  const { type, options, pattern } = field;
  const usable = options?.filter(({ disabled, value }) => !disabled && value !== '');
  const values = [...new Set(usable?.map(({ value }) => value))];
  const hasPattern = pattern && isPortable(pattern);
  const isListed = values.length > 0 && values.length <= MOST_OPTIONS;
  const notes = [
    unlessObvious(field.label, field.name),
    field.description,
    LAYOUTS[type],
    options && !isListed && "An option's value or label",
    pattern && !hasPattern && `It must match ${pattern}`,
    field.sensitive && field.required && 'Needed unless it is filled already',
    type === 'list' && 'The whole list: it replaces the rows that are there',
    type === 'file' && 'The path of a file',
  ];
  const description = clip(notes.reduce(addSentence, '')) || undefined;
  const text = defined({ type: 'string', enum: isListed ? values : undefined });

  if (type === 'checkbox') return defined({ type: 'boolean', description });
  if (type === 'number') return defined({ type, minimum: field.min, maximum: field.max, description });
  if (type === 'multiselect') return defined({ type: 'array', items: text, description });
  if (type === 'list') {
    const parts = field.row?.filter((part) => !part.readOnly && part.type !== 'file') ?? [];
    const properties = Object.fromEntries(parts.map((part) => [part.name, fieldSchema(part)]));
    const items = objectSchema(
      properties,
      parts.flatMap(({ name, required }) => (required ? name : [])),
    );
    return defined({
      type: 'array',
      items,
      minItems: field.min || undefined,
      maxItems: field.max,
      description,
    });
  }
  const { minLength, maxLength } = field;
  // An HTML pattern must match the whole value.
  return defined({
    ...text,
    format: FORMATS[type],
    minLength,
    maxLength,
    pattern: hasPattern ? `^(?:${pattern})$` : undefined,
    description,
  });
}
