'use client';
import { Box, type BoxProps } from '@cortexui/primitives';
import type { ReactElement } from 'react';
import { useScopedId } from '../scope/useScopedId.js';

/** A line that tells screen readers and agents what an operation on the table came to. */
export function TableStatus({ name, ...props }: BoxProps & { name: string }): ReactElement {
  return <Box role="status" data-ai-role="status" aiId={useScopedId(name)} {...props} />;
}
