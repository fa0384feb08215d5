'use client';
import type { ContractProps } from '@cortexui/primitives';
import {
  ScopeContext,
  toAttributes,
  useScopedElement,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useContext, useId, type ReactElement } from 'react';
import { getFormat } from './getFormat.js';
import { useLocale } from './useLocale.js';

interface ProgressOwnProps extends ContractProps {
  /** What is in progress. It is shown above the bar. */
  label: string;
  /** How much is done, from 0 to `max`. With none, the bar only shows that work is going on. */
  value?: number | null | undefined;
  /**
   * The value when all is done.
   * @default 100
   */
  max?: number | undefined;
  /** What is shown in place of the percentage, such as "3 of 8 files". */
  valueText?: string | undefined;
}

/** The props of `Progress`. */
export type ProgressProps = Omit<NativeProps<'div', ProgressOwnProps>, 'children'>;

/** A labelled bar that shows how far a task has come. */
export function Progress({ value, max = 100, valueText, ...props }: ProgressProps): ReactElement {
  const locale = useLocale();
  const labelId = useId();
  const { inherited } = useContext(ScopeContext);
  const isKnown = typeof value === 'number' && Number.isFinite(value) && max > 0;
  const done = isKnown ? Math.min(Math.max(value, 0), max) : undefined;
  // 99.6% must not read as finished.
  const share = done === undefined || done === max ? 1 : Math.min(done / max, 0.99);
  const percent = isKnown ? getFormat(Intl.NumberFormat, locale, { style: 'percent' }).format(share) : '';

  const attributes = toAttributes(props);
  const isSecret = (attributes['data-ai-sensitive'] ?? inherited['data-ai-sensitive']) === 'true';
  attributes['data-ai-value'] ??= isSecret ? '' : String(done ?? 'indeterminate');
  attributes.className = clsx('cx-progress', props.className);
  attributes.children = (
    <>
      <span id={labelId} aria-hidden="true">
        {props.label}
      </span>
      <bdi className="cx-progress-value" suppressHydrationWarning>
        {valueText ?? percent}
      </bdi>
      <progress aria-labelledby={labelId} aria-valuetext={valueText} value={done} max={max} />
    </>
  );
  return useScopedElement('div', attributes);
}
