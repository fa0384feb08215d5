'use client';
import type { ReactElement, ReactNode } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { navigationMessages } from './navigationMessages.js';
import { NavItem, type LinkComponent } from './NavItem.js';

/** One step of a `Stepper`. */
export interface StepItem {
  /** Names the step. Its id is `<stepper id>-<value>`. */
  value: string;
  /** What people read. */
  label: string;
  /** A second line under the label. */
  description?: ReactNode;
  /** What is shown while this is the current step. It stays mounted afterwards, so going back loses nothing. */
  content?: ReactNode;
  /** In place of the status that follows from its position. A step that is not `pending` can be gone to. */
  status?: 'pending' | 'completed' | 'error' | undefined;
  /** Where it leads, in a wizard that has a page for each step. */
  href?: string | undefined;
}

interface StepProps {
  item: StepItem;
  name: string;
  number: number;
  currentNumber: number;
  linear: boolean;
  linkAs: LinkComponent | undefined;
  /** Absent when the stepper only shows progress. */
  onChoose: (() => unknown) | undefined;
}

export function Step({
  item,
  name,
  number,
  currentNumber,
  linear,
  linkAs,
  onChoose,
}: StepProps): ReactElement {
  const words = useMessages(navigationMessages);
  const isCurrent = number === currentNumber;
  const status = item.status ?? (isCurrent ? 'current' : number < currentNumber ? 'completed' : 'pending');
  const note = status === 'completed' ? words.stepperCompleted : status === 'error' && words.stepperError;
  const isReachable = (isCurrent || !linear || status !== 'pending') && (onChoose ?? item.href) !== undefined;

  const face = (
    <>
      <span className="cx-step-marker" aria-hidden>
        {status === 'error' ? '!' : status !== 'completed' && number}
      </span>
      <span className="cx-step-text">
        <span className="cx-step-label">{item.label}</span>
        <span className="cx-visually-hidden">{note && `, ${note}`}</span>{' '}
        {item.description && <span className="cx-step-description">{item.description}</span>}
      </span>
    </>
  );
  return (
    <li className="cx-step" data-step={number} data-step-status={status}>
      {isReachable ? (
        <NavItem
          as={linkAs}
          name={name}
          href={item.href}
          current={isCurrent && 'step'}
          onAction={isCurrent ? undefined : onChoose}
          className="cx-step-face"
        >
          {face}
        </NavItem>
      ) : (
        <span className="cx-step-face" aria-current={isCurrent ? 'step' : undefined}>
          {face}
        </span>
      )}
    </li>
  );
}
