import type { FieldValue } from '@cortexui/contract';
import type { Call } from '../../core/call.js';
import type { Control } from '../../widgets/control.js';

/**
 * A value that a field cannot take. The message says what to give instead, and never repeats the value, which may be a
 * secret.
 */
export class Unfit extends Error {}

export function fail(advice: string): never {
  throw new Unfit(advice);
}

/** What to write to a control. */
export interface Writing {
  control: Control;
  /** What the control should then hold. */
  value: FieldValue;
  /** For a file input, the files that `value` names. */
  files?: File[];
  /** For a list that is given whole, so that nothing of its old rows passes to the new ones. */
  isEmptiedFirst?: boolean;
}

/**
 * Changes one kind of control through the events that a person's input would cause. It may throw `Unfit`.
 * A driver that has checked the result itself gives the value as the field reads it, which may be an option's label.
 */
export type Driver = (writing: Writing, call: Call) => Promise<FieldValue | void> | void;
