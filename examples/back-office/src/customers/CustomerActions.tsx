import { ActionButton, Menu, MenuItem, MenuSeparator, type ActionContext } from '@cortexui/components';
import { reportFault } from '../data/reportFault.js';
import { useApi } from '../data/useApi.js';
import { announce } from '../layout/announce.js';
import { useHistory } from '../routing/useHistory.js';
import type { CustomerSummary } from '../server/customerEndpoints.js';

interface CustomerActionsProps {
  customer: CustomerSummary;
  size?: 'small';
  onChange: () => Promise<void>;
  onDelete: () => Promise<void> | void;
}

/** The same actions serve a row and the customer's screen. Each takes its record from whichever is around it. */
export function CustomerActions({ customer, size, onChange, onDelete }: CustomerActionsProps) {
  const { id, name, status, orderCount } = customer;
  const api = useApi();
  const { navigate } = useHistory();

  async function setStatus(next: typeof status, { respond }: ActionContext) {
    await api.setCustomerStatus([id], next);
    await onChange();
    respond({ id, status: next });
  }

  async function hold(context: ActionContext) {
    await setStatus('on-hold', context);
    announce(`${name} is on hold.`, {
      action: 'undo-hold',
      label: 'Undo',
      entity: 'customer',
      entityId: id,
      actionType: 'mutate',
      onAction: (undoing) => setStatus('active', undoing),
    });
  }

  async function remove({ respond }: ActionContext) {
    await api.deleteCustomer(id);
    await onDelete();
    announce(`${name} was deleted.`);
    respond({ id });
  }

  return (
    <>
      {status === 'active' ? (
        <ActionButton
          action="start-order"
          label="New order"
          variant={size ? 'secondary' : 'primary'}
          size={size}
          actionType="navigate"
          onAction={() => navigate(`/orders/new?customer=${id}`)}
        />
      ) : (
        <ActionButton
          action="activate-customer"
          label="Reactivate"
          variant="secondary"
          size={size}
          actionType="mutate"
          risk="low"
          idempotent
          onAction={(context) => setStatus('active', context)}
        />
      )}
      <Menu action="open-customer-menu" label={`More actions for ${name}`} iconOnly size={size} align="end">
        <MenuItem
          action="hold-customer"
          label="Put on hold"
          actionType="mutate"
          risk="low"
          idempotent
          disabled={status === 'on-hold'}
          disabledReason="Already on hold"
          onAction={hold}
        />
        <MenuSeparator />
        <MenuItem
          action="delete-customer"
          label="Delete"
          variant="danger"
          actionType="delete"
          sideEffects={['Erases the profile and its notes']}
          disabled={orderCount > 0}
          disabledReason="Customers with orders are kept"
          confirm={{ title: `Delete ${name}?`, message: 'This cannot be undone.', confirmLabel: 'Delete' }}
          onAction={remove}
          onError={reportFault}
        />
      </Menu>
    </>
  );
}
