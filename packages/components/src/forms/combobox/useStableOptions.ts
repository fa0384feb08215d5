'use client';
import type { FieldOption } from '@cortexui/contract';
import { useMemo } from 'react';

/** The same array for as long as the options are equal. Options written inline are a new array at each render. */
export function useStableOptions(options: readonly FieldOption[]): FieldOption[] {
  const content = JSON.stringify(options.map(({ value, label, disabled }) => ({ value, label, disabled })));
  return useMemo(() => JSON.parse(content) as FieldOption[], [content]);
}
