import '@cortexui/components/styles.css';
import { ActionButton, ActionError, ConfirmButton, DataTable } from '@cortexui/components';
import { render, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

beforeEach(() => void vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false));
afterEach(() => void vi.unstubAllGlobals());

const users = ['Cleo', 'Ada', 'Bo'].map((name, id) => ({ id, name }));
const columns = [{ key: 'name', header: 'Name', sortable: true }];
const Users = (props) => <DataTable id="users" label="Users" rows={users} columns={columns} {...props} />;

it('is sorted, selected and paged by keyboard, and the last page keeps the focus', async () => {
  render(<Users pageSize={2} selectable />);
  await userEvent.keyboard('{Tab}{Tab}{Enter}{Tab}{Enter}');
  expect(screen.getByRole('checkbox', { name: 'Select row Ada' })).not.toBeChecked();
  await userEvent.keyboard(' ');
  expect(screen.getByRole('checkbox', { name: 'Select row Ada' })).toBeChecked();

  await userEvent.keyboard('{Tab}{Tab}{Tab}{Tab}{Tab}{Enter}{Enter}');
  expect(screen.getByText('Cleo')).toBeVisible();
  expect(screen.getByRole('button', { name: 'Next page' })).toHaveFocus();
  expect(document.activeElement).toHaveAttribute('aria-disabled', 'true');
});

it('keeps the focus when a row removes itself', async () => {
  function Page() {
    const [rows, setRows] = useState(users);
    return (
      <Users
        rows={rows}
        rowActions={() => (
          <ActionButton action="remove" label="Remove" onAction={() => setRows(rows.slice(1))} />
        )}
      />
    );
  }
  render(<Page />);
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  expect(screen.queryByText('Cleo')).toBeNull();
  expect(screen.getByRole('group', { name: 'Users' })).toHaveFocus();
});

it('keeps the focus when a bulk action, once confirmed, removes its own button', async () => {
  const archive = (_ids, clear) => (
    <ConfirmButton
      action="archive"
      label="Archive"
      confirm={{ title: 'Archive them?', message: 'They are kept.' }}
      onAction={async () => clear()}
    />
  );
  render(<Users defaultSelection={[0]} bulkActions={archive} />);
  await userEvent.click(screen.getByRole('button', { name: 'Archive' }));
  await userEvent.click(document.querySelector('[data-ai-action=confirm-archive]'));
  await screen.findByText('None selected');
  await expect.poll(() => document.activeElement).toBe(screen.getByRole('group', { name: 'Users' }));
});

it('does not move the rows when one is selected', async () => {
  render(<Users bulkActions={() => <ActionButton action="archive" label="Archive" />} />);
  const top = () => screen.getByRole('table').getBoundingClientRect().top;
  const before = top();
  await userEvent.click(screen.getByRole('checkbox', { name: 'Select row Bo' }));
  expect(screen.getByRole('button', { name: 'Archive' })).toBeVisible();
  expect(top()).toBe(before);
});

it('on a phone, keeps bulk actions in view without moving the rows or covering the focus', async () => {
  await page.viewport(375, 600);
  onTestFinished(() => page.viewport(1024, 768));
  const rows = Array.from({ length: 30 }, (_, id) => ({ id, name: `User ${id}` }));
  const bulkActions = () =>
    ['archive', 'export'].map((name) => <ActionButton key={name} action={name} label={`${name} them all`} />);
  render(<Users rows={rows} bulkActions={bulkActions} />);
  const before = screen.getByRole('table').getBoundingClientRect().top;
  await userEvent.click(screen.getByRole('checkbox', { name: 'Select row User 0' }));
  expect(screen.getByRole('table').getBoundingClientRect().top).toBe(before);

  const bar = () => screen.getByText('1 selected').parentElement.getBoundingClientRect();
  expect(bar().bottom).toBeLessThanOrEqual(600);
  for (let presses = 0; presses < 15; presses++) {
    await userEvent.tab();
    expect(document.activeElement.getBoundingClientRect().bottom).toBeLessThan(bar().top);
  }
});

it('scrolls by keyboard inside a narrow frame, which it does not widen', async () => {
  const wide = Array.from({ length: 9 }, (_, index) => ({
    key: `c${index}`,
    header: 'A long header',
    value: () => index,
  }));
  const { container } = render(<Users columns={wide} pageSize={1} rowActions={() => null} />);
  container.style.width = '343px';
  const scroller = screen.getByRole('group');
  await expect.poll(() => scroller.tabIndex).toBe(0);
  expect(container.scrollWidth).toBe(343);
  await userEvent.keyboard('{Tab}{ArrowRight}');
  await expect.poll(() => scroller.scrollLeft).toBeGreaterThan(0);
});

it.each([
  ['ltr', 'left'],
  ['rtl', 'right'],
])('shades the edge that hides more columns, and no edge of a table that fits (%s)', async (dir, start) => {
  const wide = [{ key: 'name', header: <div style={{ width: 500 }}>Name</div> }];
  const { container } = render(
    <div dir={dir} style={{ width: 300 }}>
      <Users columns={wide} />
    </div>,
  );
  const scroller = screen.getByRole('group', { name: 'Users' });
  const shadow = () => getComputedStyle(scroller).boxShadow;
  const clearEdge = () => ({ 12: 'left', '-12': 'right' })[/[,/] 0\) (-?12)px/.exec(shadow())?.[1]];
  await expect.poll(clearEdge).toBe(start);

  scroller.scrollLeft = dir === 'ltr' ? 1000 : -1000;
  await expect.poll(clearEdge).toBe(start === 'left' ? 'right' : 'left');

  container.firstChild.style.width = '800px';
  await expect.poll(shadow).toBe('none');
});

it("shows a row action's failure without moving anything", async () => {
  const fail = () =>
    Promise.reject(
      new ActionError('open', { message: 'This customer still has open orders. Close them first.' }),
    );
  render(
    <DataTable
      id="users"
      rows={[
        { id: 1, name: 'Ada' },
        { id: 2, name: 'Bo' },
      ]}
      columns={[{ key: 'name', header: 'Name' }]}
      rowActions={() => <ActionButton action="remove" label="Remove" size="small" onAction={fail} />}
    />,
  );
  const boxes = () =>
    [...document.querySelectorAll('th,td,button')].map((each) => each.getBoundingClientRect().toJSON());
  const before = boxes();
  await userEvent.click(screen.getAllByRole('button')[1]);
  expect(await screen.findByRole('alert')).toBeVisible();
  expect(boxes()).toEqual(before);
});

it('searches once when typing pauses, and submits no form around it on Enter', async () => {
  const [onSearchChange, onSubmit] = [vi.fn(), vi.fn((event) => event.preventDefault())];
  render(
    <form onSubmit={onSubmit}>
      <DataTable
        id="users"
        rows={[]}
        columns={[{ key: 'name', header: 'Name' }]}
        onSearchChange={onSearchChange}
      />
    </form>,
  );
  await userEvent.fill(screen.getByRole('searchbox'), 'ada ');
  await waitFor(() => expect(onSearchChange).toHaveBeenCalled());
  await userEvent.keyboard('{Enter}');
  expect(onSearchChange.mock.calls).toEqual([['ada']]);
  expect(onSubmit).not.toHaveBeenCalled();
});
