import { axagScopes, toAxagEntity, type AxagLevel } from '@cortexui/contract/internal';
import type { Safety } from '@cortexui/runtime';
import { CliError } from '../../cli/CliError.js';
import { readVersion } from '../../cli/version.js';
import type { Field, UiContract } from '../../format/types.js';
import {
  choicesOf,
  describeParameter,
  operationsOf,
  parametersOf,
  titleOf,
  valueType,
  type Operation,
} from '../operations.js';

export const MANIFEST_FORMATS = ['email', 'url', 'date', 'datetime', 'uuid'];

/** A manifest has one word for every change but a deletion. An action with no type counts as a change. */
export function manifestType({ actionType = 'mutate' }: Safety): string {
  return actionType === 'create' || actionType === 'mutate' ? 'write' : actionType;
}

export const scopeOf = ({ scope }: Safety): string | undefined =>
  axagScopes.find((known) => known === scope?.toLowerCase());

function toParameter(field: Field) {
  return {
    name: field.name,
    type: valueType(field),
    description: describeParameter(field),
    enum: choicesOf(field),
    min: field.min,
    max: field.max,
    maxLength: Number.isInteger(field.maxLength) ? field.maxLength : undefined,
    format: MANIFEST_FORMATS.find((format) => format === field.type || format === field.format),
    default: field.declared?.default,
  };
}

export function toManifestAction(operation: Operation) {
  const { name, intent, entity, description, safety } = operation;
  const parameters = parametersOf(operation);
  return {
    intent,
    entity: toAxagEntity({ action: intent, entity }),
    action_type: manifestType(safety),
    operation_id: operation.id,
    description: description ?? titleOf(name),
    required_parameters: parameters.filter(({ required }) => required).map(toParameter),
    optional_parameters: parameters.filter(({ required }) => !required).map(toParameter),
    risk_level: safety.risk,
    confirmation_required: safety.confirmationRequired ?? false,
    approval_required: safety.approvalRequired ?? false,
    approval_roles: safety.approvalRoles,
    idempotent: safety.idempotent,
    scope: scopeOf(safety),
    side_effects: safety.sideEffects,
    preconditions: safety.preconditions,
    postconditions: safety.postconditions,
  };
}

function levelOf({ safety }: Operation): AxagLevel {
  if (!safety.risk || !scopeOf(safety)) return 'basic';
  const isChange = /write|delete/.test(manifestType(safety));
  const isHighRisk =
    safety.confirmationRequired && !(safety.sideEffects && safety.preconditions && safety.postconditions);
  return (isChange && safety.idempotent === undefined) || isHighRisk ? 'intermediate' : 'full';
}

/** AXAG demands a time. `SOURCE_DATE_EPOCH` fixes it, for builds that must repeat. */
export function now(): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return new Date();
  if (/^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000);
  throw new CliError(
    `SOURCE_DATE_EPOCH is ${JSON.stringify(epoch)}. Set it to seconds since 1970, or unset it.`,
  );
}

/** The AXAG manifest. */
export function toAxagManifest(contract: UiContract): object {
  const operations = operationsOf(contract);
  const levels = new Set(operations.map(levelOf));
  return {
    version: '0.1.0',
    generated_at: now().toISOString(),
    source: { tool: 'cortexui', tool_version: readVersion() },
    conformance: (['basic', 'intermediate', 'full'] as const).find((level) => levels.has(level)) ?? 'basic',
    actions: operations.map(toManifestAction),
  };
}
