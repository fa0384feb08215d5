'use client';
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { FormErrors } from './FormErrorsContext.js';
import type { Faults } from './validate.js';

/** Messages by field name, as a server gives them. Of a list, the first is shown. */
export type FieldErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;

/** The last submission's errors that are not yet fixed. */
export interface Failure extends Faults {
  /** `validation` can be checked again. `page` means that the errors are in props. */
  origin: 'validation' | 'handler' | 'page';
  redact: (text: string) => string;
}

export interface FormErrorState {
  context: FormErrors;
  failure: Failure | undefined;
  /** What the summary shows. */
  summary: Faults;
  /** Counts failures, so that each one moves focus. */
  failures: number;
  /** The errors in props at the last commit: the form's own, and those of its fields. */
  readProps: () => Faults;
  fail: (failure: Failure) => void;
  /** Forgets the last failure, and sets the errors in props aside until `restore`. */
  clear: () => void;
  restore: () => void;
  /** Drops the errors of these fields. `message` replaces that of the whole. */
  dismiss: (names: string[], message: string | undefined) => void;
}

const keep = (text: string) => text;

function firstMessages(errors: FieldErrors | null | undefined) {
  return Object.entries(errors ?? {}).flatMap(([name, messages]): [string, string][] => {
    const message = typeof messages === 'string' ? messages : messages?.[0];
    return message ? [[name, message]] : [];
  });
}

function renameKeys(fields: Record<string, string>, nextName: (name: string) => string | undefined) {
  const renamed = Object.entries(fields).map(([name, message]) => [nextName(name), message]);
  return Object.fromEntries(renamed.filter(([name]) => name !== undefined)) as Record<string, string>;
}

/** Joins a form's errors from their three sources: its last submission, its props, and its fields' props. */
export function useFormErrors(
  errors: FieldErrors | null | undefined,
  error: string | null | undefined,
  record: string,
  visit: string | undefined,
): FormErrorState {
  const [failure, setFailure] = useState<Failure>();
  const [failures, setFailures] = useState(0);
  const [dismissed, setDismissed] = useState<string[] | 'all'>([]);
  const [declared, setDeclared] = useState<[string, string][]>([]);

  // Compared by content, so that an object written inline does not bring a dismissed error back.
  const given = JSON.stringify([firstMessages(errors), error || null]);
  const [seen, setSeen] = useState({ given, record, visit });
  if (seen.given !== given || seen.record !== record || seen.visit !== visit) {
    setSeen({ given, record, visit });
    // Once the person has left a wizard's step, its errors are about values that may have changed.
    setDismissed(seen.given === given && seen.record === record ? 'all' : []);
    if (seen.record !== record || seen.visit !== visit) setFailure(undefined);
  }

  const [givenFields, givenMessage] = useMemo(
    () => JSON.parse(given) as [[string, string][], string | null],
    [given],
  );
  const committed = useRef({ givenFields, givenMessage });
  useLayoutEffect(() => void (committed.current = { givenFields, givenMessage }));

  const [live] = useState(() => new Set<[string, string]>());
  const declare = useCallback<FormErrors['declare']>(
    (...entry) => {
      setDeclared([...live.add(entry)]);
      return () => {
        live.delete(entry);
        setDeclared([...live]);
      };
    },
    [live],
  );

  const context = useMemo(() => {
    const kept = dismissed === 'all' ? [] : givenFields.filter(([name]) => !dismissed.includes(name));
    const fields = new Map([...kept, ...Object.entries(failure?.fields ?? {})]);
    const rename: FormErrors['rename'] = (nextName) => {
      // An error in props cannot be renamed, and its name now belongs to another row.
      const moved = kept.flatMap(([name]) => (nextName(name) === name ? [] : name));
      if (moved.length > 0) setDismissed((current) => (current === 'all' ? current : [...current, ...moved]));
      setFailure((current) => current && { ...current, fields: renameKeys(current.fields, nextName) });
    };
    return { fields, redact: failure?.redact ?? keep, declare, rename };
  }, [givenFields, dismissed, failure, declare]);

  return {
    context,
    failure,
    failures,
    summary: {
      // A field that checks itself as it is typed in opens no summary: only a failed submission does.
      fields: Object.fromEntries([...context.fields, ...(failure ? declared : [])]),
      message: failure?.message ?? (dismissed === 'all' ? undefined : (givenMessage ?? undefined)),
    },
    readProps: () => ({
      fields: Object.fromEntries([...committed.current.givenFields, ...live]),
      message: committed.current.givenMessage ?? undefined,
    }),
    fail(next) {
      setFailure(next);
      setFailures((count) => count + 1);
    },
    clear() {
      setFailure(undefined);
      setDismissed('all');
    },
    restore: () => setDismissed([]),
    dismiss(names, message) {
      setDismissed((current) => (current === 'all' ? current : [...new Set([...current, ...names])]));
      setFailure((current) => {
        const left = Object.entries(current?.fields ?? {}).filter(([name]) => !names.includes(name));
        return current && { ...current, fields: Object.fromEntries(left), message };
      });
    },
  };
}
