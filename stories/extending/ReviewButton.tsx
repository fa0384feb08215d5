import { ActionButton, type ActionButtonProps } from '@cortexui/components';

const STAGES = {
  draft: { state: 'idle', label: 'Send for review' },
  'in-review': { state: 'loading', label: 'In review' },
  approved: { state: 'success', label: 'Approved' },
  rejected: { state: 'error', label: 'Send again' },
  archived: { state: 'disabled', label: 'Archived' },
} as const;

export type Stage = keyof typeof STAGES;

interface ReviewButtonProps extends Omit<ActionButtonProps, 'action' | 'state'> {
  stage: Stage;
}

export function ReviewButton({ stage, ...props }: ReviewButtonProps) {
  return (
    <ActionButton action="request-review" {...STAGES[stage]} data-ai-approval-state={stage} {...props} />
  );
}
