'use client';
import {
  useActionAttributes,
  type ActionProps,
  type Named,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx';
import { useId, type ReactElement } from 'react';

interface ButtonLook {
  /** The text on the button. With children, it is only the name that agents read. */
  label?: string | undefined;
  /**
   * How much the button stands out. `danger` implies `risk="high"` unless you state a risk.
   * @default 'primary'
   */
  variant?: 'primary' | 'secondary' | 'danger' | undefined;
  /**
   * The height of the button.
   * @default 'medium'
   */
  size?: 'small' | 'medium' | 'large' | undefined;
}

/** The props of `ActionButton`. It needs a name: `action` or `data-ai-action`. */
export type ActionButtonProps = NativeProps<'button', Omit<ActionProps, 'label'> & ButtonLook> & Named;

// Written out, so that most buttons share one string, which the browser then need not copy.
const CLASSES = {
  primary: 'cx-button cx-button-primary',
  secondary: 'cx-button cx-button-secondary',
  danger: 'cx-button cx-button-danger',
};

/** A button with a stable name and an honest state, which people, tests and agents all operate. */
export function ActionButton({
  variant = 'primary',
  size = 'medium',
  ...props
}: ActionButtonProps): ReactElement {
  if (variant === 'danger') props.risk ??= 'high';
  const attributes = useActionAttributes(props);
  const reasonId = useId();

  const reason = attributes['data-ai-disabled-reason'];
  if (reason) attributes['aria-describedby'] = clsx(props['aria-describedby'], reasonId);
  attributes.className = clsx(CLASSES[variant], size !== 'medium' && `cx-button-${size}`, props.className);
  attributes.type ??= 'button';
  attributes.children ??= props.label ?? attributes['data-ai-label'];

  const button = <button {...attributes} />;
  if (!reason) return button;
  return (
    <>
      {button}
      <span id={reasonId} className="cx-disabled-reason">
        {reason}
      </span>
    </>
  );
}
