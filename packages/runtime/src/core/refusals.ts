import type { Outcome, RefusalCode } from './types.js';

export function refuse(code: RefusalCode, message: string, fields?: Record<string, string>): Outcome {
  return fields ? { status: 'refused', code, message, fields } : { status: 'refused', code, message };
}

export const aborted = (): Outcome =>
  refuse('aborted', 'The call was cancelled before it ran. Call again if it is still wanted.');

/**
 * The error that our own hooks throw when their code fails to load. It is known by its name, since a page may have two
 * copies of this module.
 */
export const unavailable = (cause: unknown): Error =>
  Object.assign(new Error('A part of CortexUI did not load.', { cause }), { name: 'CortexUIUnavailable' });

export const isUnavailable = (error: unknown): boolean =>
  (error as Error | undefined)?.name === 'CortexUIUnavailable';

export const isOutcome = (value: object): value is Outcome => 'status' in value;

/** Whether a run takes its next step after this outcome. */
export const mayGoOn = ({ status }: Outcome): boolean => status === 'success' || status === 'triggered';
