'use client';
import { useEffect, useRef, type RefObject } from 'react';
import { isPress } from './controls.js';

/**
 * Whether the person has edited something on the page since they last pressed a button or Enter. A failure must not
 * take the focus then, or their next keys would be lost. The form sets it too, for the controls that send no `input`.
 */
export function useIsEditing(formRef: RefObject<HTMLFormElement | null>): RefObject<boolean> {
  const isEditing = useRef(false);
  useEffect(() => {
    const root = formRef.current?.getRootNode();
    const types = ['input', 'click', 'keypress'];
    const note = (event: Event) => {
      if (event.type === 'input') isEditing.current = true;
      else if (isPress(event)) isEditing.current = false;
    };
    for (const type of types) root?.addEventListener(type, note, true);
    return () => {
      for (const type of types) root?.removeEventListener(type, note, true);
    };
  }, [formRef]);
  return isEditing;
}
