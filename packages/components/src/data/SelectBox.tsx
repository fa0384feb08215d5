'use client';
import { ButtonBase, type ButtonBaseProps } from '@cortexui/primitives';
import type { ReactElement } from 'react';

/**
 * A checkbox that is an action and not a field. A table then has one such action however many rows it has,
 * and a form around the table neither submits nor resets the selection.
 */
export function SelectBox({
  checked,
  ...props
}: ButtonBaseProps & { checked: boolean | 'mixed' }): ReactElement {
  return (
    <ButtonBase
      role="checkbox"
      aria-checked={checked}
      aria-label={props.label}
      state={checked === true ? 'selected' : undefined}
      actionType="read"
      className="cx-table-checkbox"
      // As on a native checkbox, only Space toggles.
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      {...props}
    />
  );
}
