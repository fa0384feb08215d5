import '@cortexui/components/styles.css';
import { ConfirmButton, Menu, MenuItem, MenuLink, MenuSeparator, Modal } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { render, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

// Real input arrives outside act().
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));

const button = (name) => screen.getByRole('button', { name });
const item = (name) => screen.getByRole('menuitem', { name });
const focused = (find, name) => waitFor(() => expect(find(name)).toHaveFocus());
const gone = (role) => waitFor(() => expect(screen.queryByRole(role)).toBeNull());

function isOnTop(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

it('works a menu by keyboard: arrows, ends, typeahead, Enter, Escape and Tab', async () => {
  const onAction = vi.fn();
  render(
    <>
      <Menu action="more" label="More">
        <MenuItem action="archive" label="Archive" />
        <MenuItem action="copy" label="Copy" onAction={onAction} />
        <MenuSeparator />
        <MenuLink href="#orders" label="Orders" />
      </Menu>
      <button>After</button>
    </>,
  );
  button('More').focus();
  for (const [keys, name] of [
    ['{Enter}', 'Archive'],
    ['{End}', 'Orders'],
    ['{ArrowDown}', 'Archive'],
    ['c', 'Copy'],
  ]) {
    await userEvent.keyboard(keys);
    await focused(item, name);
  }
  await userEvent.keyboard('{Enter}');
  await focused(button, 'More');
  expect(onAction).toHaveBeenCalledOnce();
  await gone('menu');

  await userEvent.keyboard('{ArrowUp}');
  await focused(item, 'Orders');
  await userEvent.keyboard('{Escape}');
  await focused(button, 'More');

  await userEvent.keyboard(' ');
  await focused(item, 'Archive');
  await userEvent.keyboard('{ArrowDown} ');
  await focused(button, 'More');
  await gone('menu');
  expect(onAction).toHaveBeenCalledTimes(2);

  await userEvent.keyboard('{ArrowDown}');
  await focused(item, 'Archive');
  await userEvent.tab();
  await focused(button, 'After');
  await gone('menu');

  await userEvent.tab({ shift: true });
  await userEvent.keyboard('{ArrowUp}');
  await focused(item, 'Orders');
  await userEvent.tab({ shift: true });
  await focused(button, 'More');
  await gone('menu');
});

it('shows a menu whole inside a modal, where Escape closes only the menu', async () => {
  const [onClose, onAction] = [vi.fn(), vi.fn()];
  render(
    <Modal id="m" title="Order" open onClose={onClose}>
      <Menu action="more" label="More">
        {[1, 2, 3, 4, 5].map((n) => (
          <MenuItem key={n} action={`step-${n}`} label={`Step ${n}`} onAction={onAction} />
        ))}
      </Menu>
    </Modal>,
  );
  await userEvent.click(button('More'));
  await waitFor(() => expect(isOnTop(item('Step 5'))).toBe(true));
  expect(item('Step 5').getBoundingClientRect().top).toBeGreaterThan(
    screen.getByRole('dialog').getBoundingClientRect().bottom,
  );
  await userEvent.keyboard('{Escape}');
  await gone('menu');
  expect(onClose).not.toHaveBeenCalled();

  await userEvent.click(button('More'));
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Step 5' }));
  expect(onAction).toHaveBeenCalledOnce();
  await userEvent.keyboard('{Escape}');
  expect(onClose).toHaveBeenCalledOnce();
});

it.each(['keyboard', 'mouse'])('returns focus from a dialog that a menu opened by %s', async (input) => {
  const onClick = vi.fn();
  function Page() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <Menu action="more" label="More">
          <MenuItem action="rename" label="Rename" onClick={() => setOpen(true)} />
        </Menu>
        <button onClick={onClick}>Elsewhere</button>
        <Modal id="m" title="Rename" open={open} onClose={() => setOpen(false)}>
          <input aria-label="Name" />
        </Modal>
      </>
    );
  }
  render(<Page />);
  if (input === 'mouse') {
    await userEvent.click(button('More'));
    await userEvent.click(await screen.findByRole('menuitem'));
  } else {
    button('More').focus();
    await userEvent.keyboard('{Enter}');
    await focused(item, 'Rename');
    await userEvent.keyboard('{Enter}');
  }
  await userEvent.keyboard('Ada');
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
  await userEvent.keyboard('{Escape}');
  await focused(button, 'More');
  await userEvent.click(button('Elsewhere'));
  expect(onClick).toHaveBeenCalledOnce();
});

it.each([
  ['ltr', 'left'],
  ['rtl', 'right'],
])('in %s, lines a menu up with the %s edge of its button', async (dir, edge) => {
  render(
    <div dir={dir} style={{ padding: '0 300px' }}>
      <Menu action="more" label="More">
        <MenuItem action="ship" label="Ship" />
      </Menu>
    </div>,
  );
  await userEvent.click(button('More'));
  const at = (element) => element.getBoundingClientRect()[edge];
  await waitFor(() => expect(Math.abs(at(screen.getByRole('menu')) - at(button('More')))).toBeLessThan(1));
});

it('shows a menu that an agent opens while its button is scrolled out of view', async () => {
  render(
    <div style={{ overflow: 'auto' }}>
      <div style={{ width: 200, padding: '3000px 0 0 3000px' }}>
        <Menu action="more" label="More">
          <MenuItem action="ship" label="Ship" />
        </Menu>
      </div>
    </div>,
  );
  await createAgent().trigger('more');
  await waitFor(() => expect(isOnTop(item('Ship'))).toBe(true));
});

it("follows a change of the page's theme while a question is open", async () => {
  const { dataset } = document.documentElement;
  onTestFinished(() => document.documentElement.removeAttribute('data-theme'));
  dataset.theme = 'light';
  render(<ConfirmButton action="void" label="Void" confirm={{ title: 'Void it?' }} />);
  await userEvent.click(button('Void'));
  const dialog = await screen.findByRole('alertdialog');
  dataset.theme = 'dark';
  expect(getComputedStyle(dialog).colorScheme).toBe('dark');
});

it('confirms by keyboard inside a modal, and keeps focus on the slow button', async () => {
  const [onClose, onAction] = [vi.fn(), vi.fn(() => new Promise(() => {}))];
  render(
    <Modal id="m" title="Order" open onClose={onClose}>
      <ConfirmButton action="void" label="Void" confirm={{ title: 'Void it?' }} onAction={onAction} />
    </Modal>,
  );
  await userEvent.keyboard('{Enter}');
  await focused(button, 'Cancel');
  await userEvent.keyboard('{Escape}');
  await focused(button, 'Void');
  expect(onClose).not.toHaveBeenCalled();

  await userEvent.keyboard('{Enter}{Tab}{Enter}');
  await focused(button, 'Void');
  await userEvent.keyboard('{Enter}');
  expect(screen.queryByRole('alertdialog')).toBeNull();
  expect(button('Void')).toHaveAttribute('aria-busy', 'true');
  expect(onAction).toHaveBeenCalledOnce();
});

it('lets a keyboard scroll long content, under a footer that stays in view', async () => {
  render(
    <Modal id="m" title="Terms" open footer={<button>Accept</button>}>
      <p style={{ height: 3000 }}>Long</p>
    </Modal>,
  );
  const body = screen.getByText('Long').parentElement;
  expect(body).toHaveFocus();
  await userEvent.keyboard('{End}');
  await waitFor(() => expect(body.scrollTop).toBeGreaterThan(0));
  expect(isOnTop(button('Accept'))).toBe(true);
});
