'use client';
import type { ReactElement } from 'react';
import type { NativeProps } from '../emit/props.js';
import { useButtonAttributes, type ActionProps } from './useAction.js';
import { RunEffect } from './useActionLife.js';

/** The props of `ButtonBase`. */
export type ButtonBaseProps = NativeProps<'button', ActionProps>;

/** An unstyled `button` that carries an action's contract. It is inert while loading or disabled. */
export function ButtonBase(props: ButtonBaseProps): ReactElement {
  const [attributes, life] = useButtonAttributes(props);
  const button = <button type="button" {...attributes} />;
  if (!life.run) return button;
  return (
    <>
      {button}
      <RunEffect {...life} />
    </>
  );
}
