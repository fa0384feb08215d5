import '@cortexui/components/styles.css';
import { createAgent } from '@cortexui/testing';
import { render, screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { VirtualisedRows } from './TanStackTable.stories.js';

it('gives agents the true total, the rows in view and their actions', async () => {
  render(<VirtualisedRows.render />);
  const agent = createAgent();
  const table = () => agent.snapshot().tables[0];
  await screen.findByText('1001');
  expect(table().totalRows).toBe(5000);
  expect(screen.getAllByRole('row').length).toBeLessThan(30);
  expect(table().rows[0].cells.slice(0, 3)).toEqual(['1001', 'Alder Logistics', '42']);
  expect(agent.snapshot().omitted.join()).toContain('invoices');

  await agent.trigger('invoices-sort-id');
  expect(table().rows[0].id).toBe('6000');

  await waitFor(() => {
    screen.getByRole('region').scrollTop = 40 * 3000;
    expect(table().rows.map(({ id }) => id)).toContain('3000');
  });
  expect(await agent.trigger({ action: 'send-reminder', entityId: 3000 })).toMatchObject({
    status: 'success',
    data: { sentTo: 'Granite Textiles' },
  });
  expect(document.body).toHaveValidAiContract();
});
