'use client';
import type { ReactElement } from 'react';
import type { NativeProps } from '../emit/props.js';
import { useActionAttributes, type ActionProps } from './useAction.js';

/** The props of `ButtonBase`. */
export type ButtonBaseProps = NativeProps<'button', ActionProps>;

/** An unstyled `button` that carries an action's contract. It is inert while loading or disabled. */
export function ButtonBase(props: ButtonBaseProps): ReactElement {
  return <button type="button" {...useActionAttributes(props)} />;
}
