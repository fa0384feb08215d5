import {
  Disclosure,
  ActionButton,
  Entity,
  Menu,
  MenuItem,
  MenuLink,
  MenuSeparator,
} from '@cortexui/components';
import { getByAction, getByAiId } from '@cortexui/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

const More = (props) => <Menu action="more" label="More" {...props} />;
const button = () => screen.getByRole('button', { name: 'More' });
const reveal = () => act(async () => void fireEvent.click(button()));

describeConformance(Menu, {
  states: [{ iconOnly: true }],
  render: (props) => <Menu action="more" label="More" {...props} />,
  element: 'button',
  contract: { role: 'action', action: 'more', state: 'idle', actionType: 'read' },
  inherits: true,
});

describeConformance(MenuItem, {
  states: [
    { label: 'One' },
    { label: 'Two', disabled: true, disabledReason: 'Locked' },
    { label: 'Three', disabled: true, disabledReason: 'Locked' },
  ],
  render: (props) => (
    <More>
      <MenuItem action="archive" label="Archive" {...props} />
    </More>
  ),
  element: 'div',
  contract: { role: 'action', action: 'archive', id: 'archive', state: 'idle' },
  inherits: true,
  reveal,
});

describeConformance(MenuLink, {
  render: (props) => (
    <More>
      <MenuLink href="#orders" label="Orders" {...props} />
    </More>
  ),
  element: 'a',
  contract: { role: 'nav-item', id: 'orders' },
  inherits: true,
  reveal,
});

describeConformance(MenuSeparator, {
  render: (props) => <MenuSeparator {...props} />,
  element: 'hr',
  contractProps: false,
});

async function choose(name) {
  await userEvent.click(button());
  await userEvent.click(screen.getByRole('menuitem', { name }));
}

it('mounts no item until it is opened, then gives each the record', async () => {
  render(
    <Entity entity="user" entityId={0}>
      <More>
        <MenuItem action="delete" label="Delete" variant="danger" />
        <MenuLink href="#orders" label="Orders" />
      </More>
    </Entity>,
  );
  expect(screen.queryByText('Delete')).toBeNull();
  await userEvent.click(button());
  expect(button()).toHaveAiContract({ id: 'more-0', state: 'expanded' });
  expect(screen.getByRole('menu', { name: 'More' })).toBeVisible();
  expect(getByAiId(document.body, 'delete-0')).toHaveAiContract({
    entity: 'user',
    entityId: 0,
    risk: 'high',
  });
  expect(getByAiId(document.body, 'orders-0')).toHaveAttribute('href', '#orders');
});

it('passes a record of its own to its items', async () => {
  render(
    <More entity="order" entityId={7}>
      <MenuItem action="ship" label="Ship" />
    </More>,
  );
  await userEvent.click(button());
  expect(getByAction(document.body, 'ship')).toHaveAiContract({ entity: 'order', entityId: 7 });
});

it('closes as an item starts, runs it once, and shows its failure at the button', async () => {
  let fail;
  const onAction = vi.fn(() => new Promise((_, reject) => (fail = reject)));
  const onOpenChange = vi.fn();
  render(
    <More onOpenChange={onOpenChange}>
      <MenuItem action="archive" label="Archive" onAction={onAction} onError={() => {}} />
    </More>,
  );
  await choose('Archive');
  expect(screen.queryByRole('menu')).toBeNull();
  expect(onOpenChange.mock.calls).toEqual([[true], [false]]);
  expect(button()).toHaveFocus();
  expect(button().querySelector('svg')).toHaveClass('cx-menu-icon-loading');

  await choose('Archive');
  expect(screen.getByRole('menuitem')).toHaveAttribute('aria-busy', 'true');
  expect(onAction).toHaveBeenCalledOnce();
  await userEvent.keyboard('{Escape}');

  await act(async () => fail(new Error('The archive is full.')));
  expect(screen.getByRole('alert')).toHaveTextContent('The archive is full.');
  expect(screen.getByRole('alert')).toBeVisible();

  await choose('Archive');
  expect(screen.queryByRole('alert')).toBeNull();
  expect(onAction).toHaveBeenCalledTimes(2);
});

it('says why an item is disabled, and does not run it', async () => {
  const onAction = vi.fn();
  render(
    <More>
      <MenuItem action="ship" label="Ship" disabled disabledReason="Not paid yet" onAction={onAction} />
    </More>,
  );
  await choose('Ship');
  const item = screen.getByRole('menuitem', { name: 'Ship', description: 'Not paid yet' });
  expect(item).toHaveAiContract({ state: 'disabled', disabledReason: 'Not paid yet' });
  expect(document.body).toHaveValidAiContract();
  expect(onAction).not.toHaveBeenCalled();
});

it.each([{ disabled: true }, { state: 'disabled' }, { state: 'loading' }])(
  'stays shut with %j',
  async (props) => {
    render(
      <More {...props}>
        <MenuItem action="ship" label="Ship" />
      </More>,
    );
    await userEvent.click(button());
    await userEvent.keyboard('{ArrowDown}');
    expect(screen.queryByRole('menu')).toBeNull();
  },
);

it('asks before an item with confirm, then returns focus to the button', async () => {
  const onAction = vi.fn();
  render(
    <More>
      <MenuItem action="delete" label="Delete" confirm={{ title: 'Sure?' }} onAction={onAction} />
    </More>,
  );
  await choose('Delete');
  expect(screen.queryByRole('menu')).toBeNull();
  expect(getByAction(document.body, 'cancel-delete')).toHaveFocus();
  expect(onAction).not.toHaveBeenCalled();
  await userEvent.click(getByAction(document.body, 'confirm-delete'));
  expect(onAction).toHaveBeenCalledOnce();
  expect(button()).toHaveFocus();
});

it("renders a router's link, and closes when it is followed", async () => {
  const navigate = vi.fn();
  const Link = ({ to, onClick, children, ...props }) => (
    <a
      {...props}
      href={to}
      onClick={(event) => {
        onClick(event);
        event.preventDefault();
        navigate(to);
      }}
    >
      {children}
    </a>
  );
  render(
    <More>
      <MenuLink as={Link} to="/orders" label="Orders" />
    </More>,
  );
  await choose('Orders');
  expect(navigate).toHaveBeenCalledExactlyOnceWith('/orders');
  expect(screen.queryByRole('menu')).toBeNull();
});

it('takes the direction and the theme of its button with it', async () => {
  render(
    <div dir="rtl" data-theme="dark">
      <More>
        <MenuItem action="ship" label="Ship" />
      </More>
    </div>,
  );
  await userEvent.click(button());
  expect(screen.getByRole('menu').closest('[dir=rtl][data-theme=dark]')).not.toContainElement(button());
});

it('says what is wrong with an item outside a menu', () => {
  expect(() => render(<MenuItem action="ship" />)).toThrow('MenuItem is outside a Menu');
});

describe('what a closed control reveals', () => {
  const reveals = () => JSON.parse(document.querySelector('[data-ai-reveals]').dataset.aiReveals);
  const items = (
    <>
      <MenuItem action="archive" label="Archive" />
      <MenuItem action="ship-order" aiId="ship" disabled disabledReason="Not paid">
        Ship
      </MenuItem>
      <MenuItem action="audit" label="Audit" aiHidden />
      <MenuSeparator />
      <MenuLink href="#orders" label="Orders" />
      <MenuItem action="delete" label="Delete" variant="danger" confirm={{ title: 'Sure?' }} />
    </>
  );
  const expected = [
    'archive',
    { action: 'ship-order', label: 'Ship', id: 'ship', state: 'disabled', disabledReason: 'Not paid' },
    { action: 'delete', description: 'Sure?', risk: 'high', confirmationRequired: true },
  ];
  const Items = () => items;
  const inRow = (content) => (
    <Entity entity="order" entityId={7}>
      <More>{content}</More>
    </Entity>
  );

  it("is in the server's HTML for items written straight into a menu", () => {
    document.body.innerHTML = renderToString(inRow(items));
    expect(reveals()).toEqual(expected);
  });

  it.each([
    ['written straight in', items],
    ['in a component', <Items key="" />],
  ])(
    'is the same before and after opening, with no popup in the page, for items %s',
    async (_name, content) => {
      render(inRow(content));
      expect(reveals()).toEqual(expected);
      expect(document.querySelector('[role^=menu]')).toBeNull();
      await reveal();
      expect(reveals()).toEqual(expected);
    },
  );

  it("follows a component's own state, and leaves out what it hides", async () => {
    const shown = {};
    function Late() {
      const [isShown, show] = useState(false);
      shown.show = show;
      return (
        <>
          {isShown && <MenuItem action="copy" />}
          <div data-ai-hidden="true">
            <MenuItem action="audit" />
          </div>
        </>
      );
    }
    render(
      <More>
        <Late />
      </More>,
    );
    expect(button()).not.toHaveAttribute('data-ai-reveals');
    await act(async () => shown.show(true));
    expect(reveals()).toEqual(['copy']);
  });

  it('is named by a disclosure only while it is closed', async () => {
    render(
      <Disclosure id="more" title="More">
        <ActionButton action="export" label="Export" />
      </Disclosure>,
    );
    expect(reveals()).toEqual(['export']);
    await userEvent.click(screen.getByText('More'));
    expect(document.querySelector('[data-ai-reveals]')).toBeNull();
  });
});
