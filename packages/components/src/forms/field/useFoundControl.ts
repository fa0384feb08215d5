'use client';
import type { FieldType } from '@cortexui/contract';
import { fieldTypeOfInput, isSecretKind } from '@cortexui/contract/internal';
import { clsx } from 'clsx';
import { useLayoutEffect, type RefObject } from 'react';
import type { Control } from '../form/controls.js';
import type { FieldWiring } from './FieldContext.js';
import { wirePlainControl } from './wirePlainControl.js';

/** What only the DOM can tell of a field's control. */
export interface Found {
  name?: string | undefined;
  /** The id that the label points at. A group has none. */
  labelFor?: string | undefined;
  /** Whether the wrapper has to name several controls as a group. */
  isGroup?: boolean | undefined;
  /** Set for a control that is not ours, whose contract the wrapper then carries. */
  plainType?: FieldType | undefined;
  isSecret?: boolean | undefined;
}

function typeOf(control: Control, isGroup: boolean): FieldType {
  if (control.type === 'select-multiple' || (isGroup && control.type === 'checkbox')) return 'multiselect';
  return control.type === 'select-one' ? 'select' : fieldTypeOfInput(control.type);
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
    const controls = [...root.querySelectorAll<Control>('input:not([type=hidden]),select,textarea')].filter(
      (control) => control.closest('.cx-field') === root,
    );
    const [first] = controls;
    const isPlain = wiring.claims.size === 0;
    const isGroup =
      controls.every((control) => control.matches('[type=checkbox],[type=radio]')) &&
      (controls.length > 1 || Boolean(first?.closest('.cx-choice')));

    const undo = (isPlain ? controls.slice(0, isGroup ? undefined : 1) : []).map((control) =>
      wirePlainControl(control, {
        id: isGroup ? undefined : wiring.controlId,
        name: wiring.name,
        required: wiring.required && !(isGroup && control.type === 'checkbox') ? '' : undefined,
        disabled: wiring.disabled ? '' : undefined,
        'aria-invalid': wiring.error && 'true',
        'aria-describedby': clsx(wiring.errorId, wiring.hintId) || undefined,
      }),
    );

    const hasContract = root.querySelector('[data-ai-role=field]:not(input,select,textarea)');
    const next: Found = {
      name: controls.find((control) => control.name)?.name,
      labelFor: isGroup ? '' : first?.id,
      isGroup: isGroup && !root.querySelector('[role=radiogroup]'),
      plainType: isPlain && first && !hasContract ? typeOf(first, isGroup) : undefined,
      isSecret: isPlain && isSecretKind(first?.type, first?.getAttribute('autocomplete')),
    };
    if (JSON.stringify(next) !== JSON.stringify(found)) onFound(next);
    return () => undo.forEach((step) => step());
  });
}
