import { TableBase, TableCell, TableRow } from '@cortexui/primitives';

interface InvoiceTableProps {
  invoices: { id: string; cents: number }[];
  onRemind: (id: string) => void;
}

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

export function InvoiceTable({ invoices, onRemind }: InvoiceTableProps) {
  return (
    <TableBase aria-label="Unpaid invoices" data-ai-id="invoices" data-ai-entity="invoice">
      {invoices.map(({ id, cents }) => (
        <TableRow key={id} data-ai-entity-id={id}>
          <TableCell>{id}</TableCell>
          <TableCell data-ai-value={cents / 100}>{euros.format(cents / 100)}</TableCell>
          <TableCell>
            <button
              type="button"
              data-ai-role="action"
              data-ai-id={`send-reminder-${id}`}
              data-ai-action="send-reminder"
              data-ai-state="idle"
              onClick={() => onRemind(id)}
            >
              Send reminder
            </button>
          </TableCell>
        </TableRow>
      ))}
    </TableBase>
  );
}
