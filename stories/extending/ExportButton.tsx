import { Button } from '@base-ui/react/button';
import { useAction } from '@cortexui/primitives';

export function ExportButton({ onExport }: { onExport: () => Promise<unknown> }) {
  const action = useAction({ action: 'export-report', actionType: 'read', onAction: onExport });
  return <Button {...action}>{action['data-ai-state'] === 'loading' ? 'Exporting…' : 'Export'}</Button>;
}
