import {
  ActionButton,
  ConfirmButton,
  CortexProvider,
  Entity,
  Menu,
  MenuItem,
  NavLink,
} from '@cortexui/components';
import { CommandPalette } from '@cortexui/components/command-palette';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(CommandPalette, {
  render: (props) => <CommandPalette {...props} />,
  element: 'dialog',
  states: [{ open: true }],
  contract: { hidden: true },
});

function setUp() {
  const ran = [];
  const note =
    (name) =>
    ({ source }) =>
      void ran.push(`${name} by ${source}`);
  const allow = vi.fn(() => false);
  const page = (ids) => (
    <CortexProvider allow={allow}>
      {ids.map((id) => (
        <Entity key="row" entity="shop" entityId={id} title={`Café ${id}`}>
          <Menu action="more" label="More">
            <MenuItem action="archive" label="Archive" onAction={note(`archive ${id}`)} />
            <MenuItem action="erase" label="Erase" variant="danger" onAction={note(`erase ${id}`)} />
          </Menu>
        </Entity>
      ))}
      <NavLink href="#orders" label="Orders" />
      <ActionButton action="export" label="Export" description="As a spreadsheet" onAction={note('export')} />
      <ActionButton action="print" label="Print" disabled />
      <ConfirmButton
        action="close"
        label="Close books"
        confirm={{ title: 'Sure?' }}
        onAction={note('close')}
      />
      <CommandPalette />
    </CortexProvider>
  );
  const { rerender } = render(page([1]));
  return { ran, allow, showRecord: (id) => rerender(page([id])) };
}

const open = (keys = '') => userEvent.keyboard(`{Control>}k{/Control}${keys}`);
const options = () =>
  screen.queryAllByRole('option').map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim());
const answer = async (name) => userEvent.click(await screen.findByRole('button', { name }));

it('lists what can be done here, closed menus included, and finds by any word', async () => {
  setUp();
  await open();
  expect(options()).toEqual([
    'Export',
    'Close books Asks first',
    'Orders Go to',
    'Archive Café 1',
    'Erase Café 1 Asks first',
    'More Café 1',
  ]);
  expect(window.__CORTEX_UI__.getAvailableActions()).toEqual([]);
  await userEvent.keyboard('cafe arch');
  expect(options()).toEqual(['Archive Café 1']);
  await userEvent.keyboard('x{Enter}');
  expect(screen.getByRole('status')).toHaveTextContent('Nothing here matches.');
  await userEvent.keyboard('{Meta>}k{/Meta}');
  expect(screen.queryByRole('dialog')).toBeNull();
});

it("runs a command as the person's own, whatever the policy says of agents", async () => {
  const { ran, allow } = setUp();
  await open('spreadsheet{Enter}');
  await open('{ArrowUp}{ArrowUp}{ArrowUp}{Enter}');
  await waitFor(() => expect(ran).toEqual(['export by user', 'archive 1 by user']));
  expect(allow).not.toHaveBeenCalled();
  expect(new Set(window.__CORTEX_UI__.getRecentEvents().map(({ source }) => source))).toEqual(
    new Set(['user']),
  );
});

it('asks exactly once before a guarded command, and runs nothing on a no', async () => {
  const { ran } = setUp();
  await open('erase{Enter}');
  await screen.findByRole('alertdialog', { name: 'Erase: Café 1?' });
  await answer('Cancel');
  await waitFor(() => expect(screen.queryByRole('menu')).toBeNull());
  expect(ran).toEqual([]);

  await open('erase{Enter}');
  await answer('Erase');
  await open('close{Enter}');
  await screen.findByRole('alertdialog', { name: 'Sure?' });
  await answer('Confirm');
  expect(ran).toEqual(['erase 1 by user', 'close by user']);
});

it('runs nothing, and says so, if the record has changed since it was listed or asked about', async () => {
  const { ran, showRecord } = setUp();
  await open('archive');
  showRecord(2);
  await userEvent.keyboard('{Enter}');
  await screen.findByText(/“Archive” cannot be done any more/);

  await userEvent.keyboard('erase{Enter}');
  await screen.findByRole('alertdialog', { name: 'Erase: Café 2?' });
  showRecord(3);
  await answer('Erase');
  await screen.findByText(/“Erase” cannot be done any more/);
  expect(ran).toEqual([]);
});
