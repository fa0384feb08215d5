import { ButtonBase, Stack, Text } from '@cortexui/primitives';

interface SplitButtonProps {
  onSend: () => unknown;
  onSchedule: () => unknown;
}

export function SplitButton({ onSend, onSchedule }: SplitButtonProps) {
  return (
    <Stack direction="horizontal" gap={0} className="split" data-ai-role="section" data-ai-id="send-options">
      <ButtonBase data-ai-role="action" data-ai-id="send-now" data-ai-action="send-now" onAction={onSend}>
        <Text>Send</Text>
      </ButtonBase>
      <ButtonBase
        data-ai-role="action"
        data-ai-id="send-later"
        data-ai-action="send-later"
        onAction={onSchedule}
      >
        <Text>Later</Text>
      </ButtonBase>
    </Stack>
  );
}
