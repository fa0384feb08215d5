import { defined, fieldSchema } from '@cortexui/runtime/internal';
import type { Field, UiContract } from '../../format/types.js';
import { choicesOf, operationsOf, parametersOf, titleOf, valueType } from '../operations.js';
import { manifestType, now } from './axag.js';

const JSON_FORMATS: Record<string, string> = { url: 'uri', datetime: 'date-time' };

/** The schema that the runtime's tools give the field, with all of its options and what AXAG declares of it. */
function toSchema(field: Field): object {
  const {
    name,
    type,
    label = name,
    description,
    format,
    declared,
    min,
    max,
    minLength,
    maxLength,
    pattern,
  } = field;
  const limits = { min, max, minLength, maxLength, pattern };
  const base = fieldSchema({
    id: name,
    name,
    type,
    label,
    description,
    ...limits,
    required: false,
    value: null,
    state: 'idle',
  });
  const choices = choicesOf(field);
  const listed = choices?.length ? { enum: choices } : {};
  const kind = valueType(field);
  const isNumeric = kind === 'number';
  // An enum of numbers on a text input says what its type is.
  const isTyped = kind !== 'string' || !choices?.some((choice) => typeof choice !== 'string');
  return defined({
    ...(kind === (base.type as string) ? base : { description: base.description }),
    type: isTyped ? (declared?.type ?? kind) : undefined,
    ...(kind === 'array'
      ? { items: { ...(type === 'multiselect' && { type: 'string' }), ...listed } }
      : listed),
    ...(isNumeric && { minimum: min, maximum: max }),
    ...(kind === 'string' &&
      format &&
      /^(email|url|date|datetime|uuid)$/.test(format) && { format: JSON_FORMATS[format] ?? format }),
    default: declared?.default,
  });
}

/** The AXAG tool registry. `source` names the manifest that it stands for. */
export function toToolRegistry(contract: UiContract, source: string): object {
  const tools = operationsOf(contract).map((operation) => {
    const { id, name, description, safety } = operation;
    const parameters = parametersOf(operation);
    return {
      tool_name: id,
      description: description ?? titleOf(name),
      input_schema: {
        type: 'object',
        properties: Object.fromEntries(parameters.map((field) => [field.name, toSchema(field)])),
        required: parameters.filter((field) => field.required).map((field) => field.name),
      },
      safety: {
        execution_type: manifestType(safety),
        risk_level: safety.risk,
        idempotent: safety.idempotent ?? false,
        confirmation_required: safety.confirmationRequired ?? false,
        approval_required: safety.approvalRequired ?? false,
        preconditions: safety.preconditions ?? [],
        side_effects: safety.sideEffects ?? [],
        postconditions: safety.postconditions,
        approval_roles: safety.approvalRoles,
        required_roles: safety.requiredRoles,
        scope: safety.scope,
        rate_limit: safety.rateLimit,
      },
    };
  });
  return { registry_version: '1.0.0', generated_at: now().toISOString(), source_manifest: source, tools };
}
