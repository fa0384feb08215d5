import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { nearest } from '@cortexui/contract/internal';
import { CliError } from '../cli/CliError.js';

function explain({ instancePath, message, params, parentSchema }: ErrorObject) {
  const place =
    instancePath
      .replace(/\/(\d+)/g, '[$1]')
      .replaceAll('/', '.')
      .slice(1) || 'it';
  const { allowedValues, additionalProperty: key } = params as {
    allowedValues?: string[];
    additionalProperty?: string;
  };
  if (allowedValues)
    return `${place} must be ${allowedValues.length > 1 ? 'one of' : 'the number'} ${allowedValues.join(', ')}`;
  if (key === undefined) return `${place} ${message}`;
  const keys = Object.keys((parentSchema?.properties ?? {}) as object);
  const guess = nearest(key, keys);
  return `${place} has the unknown key ${JSON.stringify(key)}. ${guess ? `Write "${guess}"` : `Its keys are ${keys.join(', ')}`}`;
}

/** Makes a function that returns a value if it fits a JSON Schema, and otherwise says where it does not. */
export function schemaCheck<Value>(
  loadSchema: () => object,
): (value: unknown, refusal: string, fix?: string) => Value {
  let fits: ValidateFunction<Value> | undefined;
  return (value, refusal, fix) => {
    fits ??= new Ajv({ verbose: true, allowUnionTypes: true }).compile<Value>(loadSchema());
    if (fits(value)) return value;
    throw new CliError(
      `${refusal}: ${fits.errors?.slice(0, 1).map(explain).join('')}.${fix ? ` ${fix}` : ''}`,
    );
  };
}
