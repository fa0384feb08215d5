import type { FieldType } from '@cortexui/contract';
import { compact } from './compact.js';
import { DECLARED_TYPES, type Declared, type Field } from './types.js';

/** An AXAG parameter as a manifest, a list of parameters or an input's attributes describe it. */
export type AxagParameter = Record<string, unknown>;

/** The keys of a parameter that a field can hold. */
export const PARAMETER_KEYS =
  /^(name|type|required|description|enum|default|min|max|m(in|ax)Length|pattern|format)$/;

const FIELD_TYPES: Record<string, FieldType> = { number: 'number', integer: 'number', boolean: 'checkbox' };

const textOf = (value: unknown) => (typeof value === 'string' ? value.trim() || undefined : undefined);

function numberOf(value: unknown) {
  const number = typeof value === 'number' ? value : Number(textOf(value));
  return Number.isFinite(number) ? number : undefined;
}

export const declaredType = ({ type }: AxagParameter): Declared['type'] =>
  DECLARED_TYPES.find((known) => known === textOf(type)?.toLowerCase());

/** The type, enum and default that a parameter adds to its input. `shown` is the input's own type. */
export function toDeclared(parameter: AxagParameter, shown: string): Declared | undefined {
  const type = declaredType(parameter);
  // A number is often written in quotes.
  const isNumber = /^(number|integer)$/.test(type ?? shown);
  const read = (value: unknown) => (isNumber ? (numberOf(value) ?? value) : value);
  const declared = {
    ...(type && type !== shown && { type }),
    ...(Array.isArray(parameter.enum) && { enum: parameter.enum.map(read) }),
    ...(parameter.default !== undefined && { default: read(parameter.default) }),
  };
  return Object.keys(declared).length > 0 ? declared : undefined;
}

/** The field that stands for a parameter with no input. */
export function toField(name: string, parameter: AxagParameter): Field {
  const type = FIELD_TYPES[declaredType(parameter) ?? ''] ?? 'text';
  return compact({
    name,
    type,
    required: parameter.required === true,
    description: textOf(parameter.description),
    format: textOf(parameter.format),
    min: numberOf(parameter.min),
    max: numberOf(parameter.max),
    minLength: numberOf(parameter.minLength),
    maxLength: numberOf(parameter.maxLength),
    pattern: textOf(parameter.pattern),
    // With no input, nothing holds a number to whole steps.
    step: type === 'number' ? ('any' as const) : undefined,
    declared: toDeclared(parameter, { text: 'string', checkbox: 'boolean' }[type as string] ?? type),
  });
}
