'use client';
import type { ReactElement } from 'react';
import { useToggle, type ToggleProps } from './useToggle.js';

/** The props of `Switch`. */
export type SwitchProps = ToggleProps;

/** An on/off setting: a native checkbox with the role of a switch. */
export function Switch(props: SwitchProps): ReactElement {
  return useToggle('cx-switch', { ...props, role: props.role ?? 'switch' });
}
