'use client';
import type { FieldType } from '@cortexui/contract';
import { dispatch, FIELD_EVENT, fieldTypeOfInput, type FieldAccess } from '@cortexui/contract/internal';
import { keepName, valueControlsOf } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useLayoutEffect, type RefObject } from 'react';
import type { Control } from '../form/controls.js';
import { isSecret } from '../form/secrets.js';
import type { FieldWiring } from './FieldContext.js';
import { wirePlainControl } from './wirePlainControl.js';

/** Facts about a field's control that come from the DOM. */
export interface Found {
  name?: string | undefined;
  /** The id that the label points at. A group has none. */
  labelFor?: string | undefined;
  /** Whether the wrapper has to name several controls as a group. */
  isGroup?: boolean | undefined;
  /** Set for a control that is not ours, whose contract the wrapper then carries. */
  plainType?: FieldType | undefined;
  isSecret?: boolean | undefined;
  /** Whether the field has several boxes of which any is secret, which makes them all so. */
  isSplitSecret?: boolean | undefined;
}

function typeOf(control: Control, isGroup: boolean): FieldType {
  if (control.type === 'select-multiple' || (isGroup && control.type === 'checkbox')) return 'multiselect';
  return control.type === 'select-one' ? 'select' : fieldTypeOfInput(control.type);
}

const TOGGLE = '[type=checkbox],[type=radio]';

function controlsIn(root: Element) {
  return [...root.querySelectorAll<Control>('input:not([type=hidden]),select,textarea')].filter(
    (control) => control.closest('.cx-field') === root,
  );
}

/** True if a custom control supplies the value, so an input inside it does not. */
function holdsValue(field: Element | null) {
  const access: FieldAccess = {};
  if (field) dispatch(field, FIELD_EVENT, access);
  return access.get?.() !== undefined;
}

/** Looks at a field's control after each render, and wires it by hand if it is not one of ours. */
export function useFoundControl(
  rootRef: RefObject<HTMLElement | null>,
  wiring: FieldWiring,
  found: Found,
  onFound: (found: Found) => void,
): void {
  useLayoutEffect(() => {
    const root = rootRef.current;
    if (!root) return undefined;
    const controls = controlsIn(root);
    const [first] = controls;
    const isPlain = wiring.claims.size === 0;
    const isGroup =
      controls.every((control) => control.matches(TOGGLE)) &&
      (controls.length > 1 || Boolean(first?.closest('.cx-choice')));

    const undo = (isPlain ? controls.slice(0, isGroup ? undefined : 1) : []).map((control) =>
      wirePlainControl(control, {
        id: isGroup ? undefined : wiring.controlId,
        required: wiring.required && !(isGroup && control.type === 'checkbox') ? '' : undefined,
        disabled: wiring.disabled ? '' : undefined,
        'aria-invalid': wiring.error && 'true',
        'aria-describedby': clsx(wiring.errorId, wiring.hintId) || undefined,
      }),
    );

    const hasContract = root.querySelector('[data-ai-role=field]:not(input,select,textarea)');
    const { name } = wiring;
    if (isPlain && name && !holdsValue(hasContract)) {
      const unnamed = valueControlsOf(controls).filter((control) => !control.name);
      if (!first?.name || isGroup) undo.push(...unnamed.map((control) => keepName(control, name)));
    }

    const boxes = controls.filter((control) => !control.matches(`${TOGGLE},[aria-hidden=true]`));
    const next: Found = {
      name: controls.find((control) => control.name)?.name,
      labelFor: isGroup ? '' : first?.id,
      isGroup: isGroup && !root.querySelector('[role=radiogroup]'),
      plainType: isPlain && first && !hasContract ? typeOf(first, isGroup) : undefined,
      isSecret: isPlain && first && isSecret(first),
      isSplitSecret: boxes.length > 1 && boxes.some(isSecret),
    };
    if (JSON.stringify(next) !== JSON.stringify(found)) onFound(next);

    // Someone's component may swap its control, or load it late, without this field rendering.
    const observer = new MutationObserver(() => {
      const now = controlsIn(root);
      if (now.length !== controls.length || now[0] !== first) onFound({ ...next });
    });
    if (isPlain) observer.observe(root, { childList: true, subtree: true });
    return () => {
      observer.disconnect();
      undo.forEach((step) => step());
    };
  });
}
