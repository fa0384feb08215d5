import { fieldSchema } from '@cortexui/runtime/internal';
import type { Field, UiContract } from '../../format/types.js';
import { operationsOf, parametersOf, titleOf } from '../operations.js';
import { manifestType } from './axag.js';

/** The same schema as the runtime's tools give the field. */
function toSchema({
  name,
  type,
  label = name,
  description,
  options,
  min,
  max,
  minLength,
  maxLength,
  pattern,
}: Field) {
  return fieldSchema({
    id: name,
    name,
    type,
    label,
    description,
    options: options?.map((value) => ({ value, label: value })),
    min,
    max,
    minLength,
    maxLength,
    pattern,
    required: false,
    value: null,
    state: 'idle',
  });
}

/** The AXAG tool registry. */
export function toToolRegistry(contract: UiContract): object {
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
      },
    };
  });
  return { tools };
}
