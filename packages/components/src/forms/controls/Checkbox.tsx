'use client';
import type { ReactElement } from 'react';
import { useToggle, type ToggleProps } from './useToggle.js';

/** The props of `Checkbox`. */
export type CheckboxProps = ToggleProps;

/** A native checkbox. By itself its value is a boolean; several under one name give an array. */
export function Checkbox(props: CheckboxProps): ReactElement {
  return useToggle('cx-checkbox', props);
}
