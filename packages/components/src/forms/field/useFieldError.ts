'use client';
import { useContext, useLayoutEffect } from 'react';
import { FormErrorsContext } from '../form/FormErrorsContext.js';
import type { ShownError } from './FieldContext.js';

/** A field's `error` prop, which is also reported to the form, or else the form's error for it. */
export function useFieldError(name: string | undefined, own: string | undefined): ShownError | undefined {
  const form = useContext(FormErrorsContext);
  const declare = form?.declare;
  useLayoutEffect(() => (name && own ? declare?.(name, own) : undefined), [declare, name, own]);

  const text = own || form?.fields.get(name ?? '');
  return text ? { text, redacted: form?.redact(text) ?? text } : undefined;
}
