import {
  ActionButton,
  ActionError,
  ConfirmButton,
  ConfirmDialog,
  Entity,
  Form,
  FormField,
  Input,
  Menu,
  MenuItem,
  MenuLink,
  Modal,
} from '@cortexui/components';
import { createAgent, getByAction } from '@cortexui/testing';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { expect, it, vi } from 'vitest';

const question = { title: 'Delete?', message: 'It is final.' };
const ODD_ID = 'a"b]\\ c/é😀';

it('reaches only what is inside an open modal, and can close it', async () => {
  function Page() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <ActionButton action="edit" label="Edit" onClick={() => setOpen(true)} />
        <Modal id="editor" title="Edit" open={open} onClose={() => setOpen(false)} />
      </>
    );
  }
  render(<Page />);
  const agent = createAgent();
  expect((await agent.trigger('edit')).changes).toEqual({ modalOpened: 'editor', actions: ['editor-close'] });
  expect(agent.getAvailableActions().map(({ id }) => id)).toEqual(['editor-close']);
  expect(await agent.trigger('edit')).toMatchObject({ code: 'unavailable' });
  expect((await agent.trigger('editor-close')).changes).toMatchObject({ modalClosed: 'editor' });
});

it('needs a person to confirm a ConfirmDialog, and nobody to cancel it', async () => {
  function Page() {
    const [open, setOpen] = useState(true);
    const onConfirm = async ({ respond }) => {
      respond('gone');
      setOpen(false);
    };
    return <ConfirmDialog action="delete" {...question} open={open} onConfirm={onConfirm} />;
  }
  render(<Page />);
  expect(await createAgent().trigger('confirm-delete')).toMatchObject({ code: 'confirmation-required' });
  expect(await createAgent().trigger('cancel-delete')).toMatchObject({ status: 'triggered' });
  expect(await createAgent({ confirm: () => true }).trigger('confirm-delete')).toMatchObject({
    status: 'success',
    data: 'gone',
    changes: { modalClosed: 'delete-dialog' },
  });
});

it.each([0, ODD_ID])('asks once for a ConfirmButton that deletes its own row, %j', async (id) => {
  function Page() {
    const [isThere, setThere] = useState(true);
    const onAction = async ({ source, respond }) => {
      setThere(false);
      await new Promise((resolve) => setTimeout(resolve));
      respond({ source });
    };
    return (
      isThere && (
        <Entity entity="user" entityId={id}>
          <ConfirmButton action="delete" label="Delete" confirm={question} onAction={onAction} />
        </Entity>
      )
    );
  }
  render(<Page />);
  const confirm = vi.fn(() => true);
  const outcome = await createAgent({ confirm }).trigger(`delete-${id}`);
  expect(outcome).toMatchObject({ status: 'success', data: { source: 'agent' } });
  expect(confirm.mock.calls.map(([request]) => request)).toMatchObject([
    { action: 'delete', entityId: String(id), description: 'Delete? It is final.' },
  ]);
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

it("does not carry an agent's yes over to a person's click", async () => {
  const onAction = vi.fn(() => Promise.reject(new ActionError('locked', { message: 'It is locked.' })));
  render(
    <ConfirmButton
      action="delete"
      label="Delete"
      confirm={question}
      onAction={onAction}
      onError={() => {}}
    />,
  );
  const outcome = await createAgent({ confirm: () => true }).trigger('delete');
  expect(outcome).toMatchObject({ status: 'error', code: 'locked', message: 'It is locked.' });
  expect(screen.getByRole('alert')).toHaveTextContent('It is locked.');

  await userEvent.click(getByAction(document.body, 'delete'));
  expect(screen.getByRole('alertdialog')).toBeVisible();
  expect(onAction).toHaveBeenCalledOnce();
});

it('can cancel the question that a person opened, but never say yes to it', async () => {
  const onAction = vi.fn();
  render(<ConfirmButton action="delete" label="Delete" confirm={question} onAction={onAction} />);
  const agent = createAgent({ confirm: () => true });
  await userEvent.click(getByAction(document.body, 'delete'));
  expect(await agent.trigger('confirm-delete')).toMatchObject({ code: 'not-found' });
  expect((await agent.trigger('cancel-delete')).changes.modalClosed).toBe('delete-dialog');
  expect(onAction).not.toHaveBeenCalled();
});

it('asks once for a Form whose submit button is a ConfirmButton, whoever submits', async () => {
  const onAction = vi.fn(async () => {});
  render(
    <Form id="close" onAction={onAction}>
      <FormField name="reason" label="Reason" required>
        <Input />
      </FormField>
      <ConfirmButton type="submit" action="close-account" label="Close" confirm={question} />
    </Form>,
  );
  await userEvent.click(getByAction(document.body, 'close-account'));
  expect(screen.queryByRole('alertdialog')).toBeNull();
  expect(screen.getByRole('textbox')).toHaveAttribute('aria-invalid', 'true');

  await userEvent.type(screen.getByRole('textbox'), 'Moved{Enter}');
  await userEvent.click(getByAction(document.body, 'confirm-close-account'));
  // An agent that came before the person's submission had ended would be told that the form is busy.
  await waitFor(() => expect(getByAction(document.body, 'close-account')).not.toHaveAttribute('aria-busy'));
  const confirm = vi.fn(() => true);
  expect(await createAgent({ confirm }).submit('close', { reason: 'Left' })).toMatchObject({
    status: 'success',
  });
  expect(confirm).toHaveBeenCalledOnce();
  expect(onAction.mock.calls.map(([values]) => values)).toEqual([{ reason: 'Moved' }, { reason: 'Left' }]);
});

it("chooses from a row's menu, and gets the outcome after the menu has closed", async () => {
  const fail = () => new Promise((_, reject) => setTimeout(reject, 80, new ActionError('full')));
  const onFollow = vi.fn((event) => event.preventDefault());
  render(
    [1, 2].map((id) => (
      <Entity key={id} entity="user" entityId={id}>
        <Menu action="more" label="More">
          <MenuItem action="archive" label="Archive" onAction={fail} onError={() => {}} />
          <MenuItem action="delete" label="Delete" variant="danger" />
          <MenuLink value="orders" href="#orders" label="Orders" onClick={onFollow} />
        </Menu>
      </Entity>
    )),
  );
  const agent = createAgent();
  expect((await agent.trigger('more-2')).changes.actions).toEqual(['archive', 'delete']);
  expect(await agent.trigger('delete')).toMatchObject({ code: 'confirmation-required' });
  expect(await agent.trigger({ action: 'archive', entityId: 2 })).toMatchObject({
    status: 'error',
    code: 'full',
  });
  expect(screen.getByRole('alert')).toBeVisible();

  await agent.run([{ trigger: 'more-2' }, { trigger: 'more-1' }]);
  expect(screen.getAllByRole('menu')).toHaveLength(1);
  expect(await agent.trigger('orders-1')).toMatchObject({ status: 'triggered' });
  expect(onFollow).toHaveBeenCalledOnce();
});

it("triggers an item of a closed menu in a row, though it is in a component of the app's", async () => {
  const archived = [];
  const Archive = ({ id }) => (
    <MenuItem action="archive" label="Archive" onAction={async () => archived.push(id)} />
  );
  render(
    [1, 2].map((id) => (
      <Entity key={id} entity="user" entityId={id}>
        <Menu action="more" label="More">
          <Archive id={id} />
        </Menu>
      </Entity>
    )),
  );
  expect(await createAgent().trigger({ action: 'archive', entityId: 2 })).toMatchObject({
    status: 'success',
  });
  expect(archived).toEqual([2]);
});
