'use client';
import { createContext, useMemo, type ReactElement, type ReactNode } from 'react';
import type { FollowSave } from './useFieldSave.js';

interface OuterField {
  name: string | undefined;
  follow: FollowSave;
}

interface InsideFieldProps extends OuterField {
  carriesContract: boolean;
  children: ReactNode;
}

/** Whether a wrapper already carries the field's contract, so that its control must not repeat it. */
export const InFieldContext = /* @__PURE__ */ createContext(false);

/** What a control gets from its wrapper: its name, and its state if the wrapper carries the contract. */
export const OuterFieldContext = /* @__PURE__ */ createContext<OuterField | null>(null);

/** A form or a dialog has fields of its own, even when it is opened from within a field. */
export function OutsideFields({ children }: { children: ReactNode }): ReactElement {
  return (
    <InFieldContext value={false}>
      <OuterFieldContext value={null}>{children}</OuterFieldContext>
    </InFieldContext>
  );
}

/** Provides both contexts to the content of a field's wrapper. */
export function InsideField({ name, follow, carriesContract, children }: InsideFieldProps): ReactElement {
  const outer = useMemo(() => ({ name, follow }), [name, follow]);
  return (
    <InFieldContext value={carriesContract}>
      <OuterFieldContext value={outer}>{children}</OuterFieldContext>
    </InFieldContext>
  );
}
