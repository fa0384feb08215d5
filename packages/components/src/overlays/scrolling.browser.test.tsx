import '@cortexui/components/styles.css';
import { Combobox, Menu, MenuItem, Popover } from '@cortexui/components';
import { render, screen, waitFor } from '@testing-library/react';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';

// Real input arrives outside act().
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));

const controls = {
  menu: (
    <Menu action="more" label="Open">
      <MenuItem action="delete" label="Delete" />
    </Menu>
  ),
  dialog: (
    <Popover action="export" label="Open">
      <button>Download</button>
    </Popover>
  ),
  listbox: <Combobox name="city" aria-label="Open" options={[{ value: 'oslo', label: 'Oslo' }]} />,
};

it.each(Object.entries(controls))(
  'moves a %s with its control, and closes it once the control has scrolled out of sight',
  async (role, element) => {
    render(
      <div data-testid="scroller" style={{ height: 200, marginTop: 200, overflow: 'auto' }}>
        <div style={{ paddingBlock: '50px 600px' }}>{element}</div>
      </div>,
    );
    const scroller = screen.getByTestId('scroller');
    const control = screen.getByRole(role === 'listbox' ? 'combobox' : 'button', { name: 'Open' });
    await userEvent.click(control);
    const top = () => screen.getByRole(role).getBoundingClientRect().top;
    const before = top();

    scroller.scrollTop = 60;
    await waitFor(() => expect(top()).toBeCloseTo(before - 60, 0));
    scroller.scrollTop = 150;
    await waitFor(() => expect(screen.queryByRole(role)).toBeNull());
    expect(document.activeElement).toBe(control);
    expect(scroller.scrollTop).toBe(150);
  },
);
