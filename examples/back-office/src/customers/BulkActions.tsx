import { ActionButton, type ActionContext } from '@cortexui/components';
import { useApi } from '../data/useApi.js';
import { announce } from '../layout/announce.js';
import type { Customer } from '../server/records.js';

export function BulkActions({ ids, onChange }: { ids: number[]; onChange: () => Promise<void> }) {
  const api = useApi();

  async function setStatus(status: Customer['status'], { respond }: ActionContext) {
    await api.setCustomerStatus(ids, status);
    await onChange();
    const subject = ids.length === 1 ? '1 customer is' : `${ids.length.toLocaleString('en')} customers are`;
    announce(`${subject} now ${status === 'active' ? 'active' : 'on hold'}.`);
    respond({ count: ids.length, status });
  }

  return (
    <>
      <ActionButton
        action="activate-customers"
        label="Reactivate"
        description="Lets the selected customers order again."
        variant="secondary"
        size="small"
        actionType="mutate"
        risk="medium"
        idempotent
        onAction={(context) => setStatus('active', context)}
      />
      <ActionButton
        action="hold-customers"
        label="Put on hold"
        description="Stops the selected customers from ordering."
        size="small"
        actionType="mutate"
        risk="medium"
        idempotent
        onAction={(context) => setStatus('on-hold', context)}
      />
    </>
  );
}
