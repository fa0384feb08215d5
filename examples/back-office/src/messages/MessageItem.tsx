import { ActionButton, Entity, NavLink, Time } from '@cortexui/components';
import { useApi } from '../data/useApi.js';
import { Link } from '../routing/Link.js';
import type { Message } from '../server/records.js';

export function MessageItem({ message, onChange }: { message: Message; onChange: () => Promise<void> }) {
  const { id, customerId, from, receivedOn, text, isDone } = message;
  const api = useApi();

  return (
    <Entity as="li" entity="message" entityId={id} className="bo-message">
      <div>
        <NavLink as={Link} href={`/customers/${customerId}`} action="open-sender" className="bo-record-link">
          {from}
        </NavLink>{' '}
        <Time value={receivedOn} className="bo-muted" />
        <p className={isDone ? 'bo-muted' : undefined}>{text}</p>
      </div>
      <ActionButton
        action={isDone ? 'reopen-message' : 'finish-message'}
        label={isDone ? 'Reopen' : 'Mark as done'}
        variant="secondary"
        size="small"
        actionType="mutate"
        risk="low"
        idempotent
        onAction={async () => {
          await api.setMessageDone(id, !isDone);
          await onChange();
        }}
      />
    </Entity>
  );
}
