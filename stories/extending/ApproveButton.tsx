import { ActionButton, type ActionButtonProps } from '@cortexui/components';

interface ApproveButtonProps extends Omit<ActionButtonProps, 'action'> {
  requestId: string;
}

export function ApproveButton({ requestId, ...props }: ApproveButtonProps) {
  return (
    <ActionButton
      action={`approve-request-${requestId}`}
      label="Approve"
      data-ai-entity="request"
      data-ai-entity-id={requestId}
      data-ai-description="Approves the request and tells its author."
      {...props}
    />
  );
}
