'use client';
import {
  RunEffect,
  useButtonAttributes,
  type ActionProps,
  type Named,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useId, type ReactElement } from 'react';

interface ButtonLook {
  /** The text on the button. With children, it is only the name that agents read. */
  label?: string | undefined;
  /**
   * The look. `danger` also turns on the guard, by setting `risk="high"` unless you give a risk.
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

// Whole strings, so that buttons share them instead of each building its own.
const CLASSES = {
  primary: 'cx-button cx-button-primary',
  secondary: 'cx-button cx-button-secondary',
  danger: 'cx-button cx-button-danger',
};

/** A button that agents and tests call by name. It shows the progress and outcome of `onAction`. */
export function ActionButton({
  variant = 'primary',
  size = 'medium',
  ...props
}: ActionButtonProps): ReactElement {
  if (variant === 'danger') props.risk ??= 'high';
  const [attributes, life] = useButtonAttributes(props);
  const reasonId = useId();

  const reason = attributes['data-ai-disabled-reason'];
  if (reason) attributes['aria-describedby'] = clsx(props['aria-describedby'], reasonId);
  attributes.className = clsx(CLASSES[variant], size !== 'medium' && `cx-button-${size}`, props.className);
  attributes.type ??= 'button';
  attributes.children ??= props.label ?? attributes['data-ai-label'];

  const button = <button {...attributes} />;
  if (!reason && !life.run) return button;
  return (
    <>
      {button}
      {reason && (
        <span id={reasonId} className="cx-disabled-reason">
          {reason}
        </span>
      )}
      {life.run && <RunEffect {...life} />}
    </>
  );
}
