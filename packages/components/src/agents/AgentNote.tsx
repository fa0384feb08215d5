'use client';
import type { ContractProps } from '@cortexui/primitives';
import { toAttributes, useScopedElement, type NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement } from 'react';

/** The props of `AgentNote`. */
export type AgentNoteProps = NativeProps<'span', ContractProps>;

/** Text for agents, which snapshots include and people never see. It is in the HTML, so it is no secret. */
export function AgentNote(props: AgentNoteProps): ReactElement {
  return useScopedElement('span', { hidden: true, 'data-agent-visible': 'true', ...toAttributes(props) });
}
