'use client';
import { useLayoutEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';

const FOCUSABLE = 'input,select,textarea,button,a[href],[tabindex]';

interface FieldsProps {
  form: RefObject<HTMLFormElement | null>;
  children: ReactNode;
}

/** Identifies a control within its form, whatever the record. */
const signatureOf = (element: Element) =>
  JSON.stringify(['data-ai-action', 'name', 'type', 'role'].map((name) => element.getAttribute(name)));

function Fields({ form, focused, children }: FieldsProps & { focused: RefObject<string | undefined> }) {
  useLayoutEffect(() => {
    const controls = () => [...(form.current?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])];
    if (focused.current)
      controls()
        .find((control) => signatureOf(control) === focused.current)
        ?.focus();
    return () => {
      const control = controls().find((each) => each.matches(':focus'));
      focused.current = control && signatureOf(control);
    };
  }, [form, focused]);
  return children;
}

/** Mounts a form's content anew for each record, and puts the focus back on the control that had it. */
export function FreshFields({ recordKey, ...props }: FieldsProps & { recordKey: string }): ReactElement {
  const focused = useRef<string>(undefined);
  return <Fields key={recordKey} focused={focused} {...props} />;
}
