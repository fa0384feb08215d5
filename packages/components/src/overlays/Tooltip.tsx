'use client';
import { toAttributes, useMergedRef, type NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import {
  Children,
  cloneElement,
  isValidElement,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type Ref,
} from 'react';
import { showOnTop } from './topLayer.js';
import { useTooltipOpen } from './useTooltipOpen.js';

interface TooltipOwnProps {
  /** What the tooltip says. Screen readers and agents get it as the control's description. */
  text: string;
  /** One control that can take focus. It must pass `ref` and unknown props to its element, as ours do. */
  children: ReactElement;
  /**
   * Where it appears, if there is room.
   * @default 'top'
   */
  side?: 'top' | 'bottom' | 'start' | 'end' | undefined;
}

/** The props of `Tooltip`. */
export type TooltipProps = NativeProps<'span', TooltipOwnProps>;

interface ControlProps {
  ref?: Ref<HTMLElement> | undefined;
  description?: string | undefined;
  'data-ai-description'?: string | undefined;
  'aria-describedby'?: string | undefined;
}

/** A few words about a control, shown on hover and on keyboard focus. */
export function Tooltip({ text, children, side = 'top', ref, ...props }: TooltipProps): ReactElement {
  // This also unwraps a child that comes from a Server Component.
  const [child, extra] = Children.toArray(children);
  if (!isValidElement<ControlProps>(child) || extra) {
    throw new Error('Tooltip needs exactly one element as its child. Wrap the control alone.');
  }
  const fallbackId = useId();
  const id = props.id ?? fallbackId;
  const tip = useRef<HTMLSpanElement>(null);
  const [control, setControl] = useState<HTMLElement | null>(null);
  const isOpen = useTooltipOpen(control, tip) && Boolean(text);
  useLayoutEffect(
    () => (isOpen && tip.current && control ? showOnTop(tip.current, control) : undefined),
    [isOpen, control],
  );

  const own = child.props['data-ai-description'] ?? child.props.description;
  return (
    <>
      {cloneElement(child, {
        ref: useMergedRef<HTMLElement>(setControl, child.props.ref),
        'aria-describedby': clsx(child.props['aria-describedby'], text && id) || undefined,
        'data-ai-description': clsx(own, own !== text && text) || undefined,
      })}
      <span
        {...toAttributes(props)}
        id={id}
        ref={useMergedRef(tip, ref)}
        role="tooltip"
        hidden={!isOpen}
        className={clsx('cx-tooltip', `cx-tooltip-${side}`, props.className)}
      >
        {text}
      </span>
    </>
  );
}
