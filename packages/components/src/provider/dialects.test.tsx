import {
  ActionButton,
  ActionError,
  CortexProvider,
  Entity,
  Form,
  FormField,
  Input,
  NavLink,
  Section,
  Select,
} from '@cortexui/components';
import { readContract } from '@cortexui/contract';
import { createAgent } from '@cortexui/testing';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';

const meaning = {
  description: 'Refunds "everything" & <more>.',
  actionType: 'mutate',
  risk: 'high',
  approvalRequired: true,
  approvalRoles: ['manager'],
  idempotent: false,
  sideEffects: ['Emails the customer'],
  preconditions: ['It is paid'],
  postconditions: ['It is refunded'],
  rateLimit: '5/minute',
};

const page = (
  <Section id="orders" scope="tenant" requiredRoles={['finance']}>
    <NavLink href="#home">Home</NavLink>
    <Entity entity="order" entityId={42}>
      <ActionButton action="refund-order-42" label="Refund" {...meaning} />
    </Entity>
    <Form id="note">
      <FormField name="text" label="Text" required>
        <Input maxLength={80} />
      </FormField>
      <FormField name="kind" label="Kind">
        <Select options={[{ value: 'a', label: 'A' }]} />
      </FormField>
      <ActionButton type="submit" action="add-note" label="Add" actionType="create" />
    </Form>
  </Section>
);

function serve(tree, dialects) {
  document.body.innerHTML = renderToString(<CortexProvider dialects={dialects}>{tree}</CortexProvider>);
}

function stripContract() {
  for (const element of document.body.querySelectorAll('*')) {
    for (const name of element.getAttributeNames())
      if (name.startsWith('data-ai-')) element.removeAttribute(name);
  }
}

it('writes neither dialect unless asked', () => {
  serve(page, undefined);
  expect(document.body.innerHTML).not.toMatch(/axag-|data-state/);
});

it('keeps the meaning of an action that is read back from AXAG alone', () => {
  serve(page, ['axag']);
  stripContract();
  expect(readContract(screen.getByText('Refund'))).toEqual({
    ...meaning,
    action: 'order.refund',
    entity: 'order',
    scope: 'tenant',
    requiredRoles: ['finance'],
    confirmationRequired: true,
  });
  expect(screen.getByLabelText(/Text/)).toHaveAttribute('axag-parameter', 'text');
  expect(screen.getByLabelText(/Text/)).toHaveAttribute('axag-parameter-required', 'true');
  expect(screen.getByLabelText(/Text/)).toHaveAttribute('axag-parameter-max-length', '80');
});

it('keeps the guard of an action that is read back from AXAG alone', async () => {
  serve(page, ['axag']);
  stripContract();
  const onClick = vi.fn();
  screen.getByText('Refund').addEventListener('click', onClick);
  expect(await createAgent().trigger('order.refund')).toMatchObject({ code: 'not-allowed' });
  expect(await createAgent({ allow: () => true }).trigger('order.refund')).toMatchObject({
    code: 'confirmation-required',
  });
  expect(onClick).not.toHaveBeenCalled();
  expect(await createAgent({ allow: () => true, confirm: () => true }).trigger('order.refund')).toMatchObject(
    {
      status: 'triggered',
    },
  );
  expect(onClick).toHaveBeenCalledOnce();
});

it('keeps a form operable when it is read back from AXAG alone', async () => {
  serve(page, ['axag']);
  stripContract();
  const sent = [];
  document.forms[0].addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(event.target)));
  });
  const agent = createAgent();
  expect(await agent.submit('page.add_note', { text: 'Call back', kind: 'A' })).toMatchObject({
    status: 'triggered',
  });
  expect(sent).toEqual([{ text: 'Call back', kind: 'a' }]);
});

it('changes nothing that the runtime reads', () => {
  const read = (dialects) => {
    serve(page, dialects);
    const agent = createAgent();
    return [agent.snapshot(), agent.getAvailableActions(), agent.getFormSchema('note')];
  };
  expect(read(['axag', 'mx'])).toEqual(read([]));
  serve(page, ['axag', 'mx']);
  expect(document.body).toHaveValidAiContract();
});

it('keeps the ids of all the records around an action out of its intent', () => {
  serve(
    <Entity entity="order" entityId={7}>
      <Entity entity="line" entityId={3}>
        <ActionButton action="remove-line-7-3" label="Remove" />
      </Entity>
    </Entity>,
    ['axag'],
  );
  expect(screen.getByRole('button')).toHaveAttribute('axag-intent', 'line.remove');
});

it.each([[['axag']], [[]]])('lets axag-* props through, and they win (dialects: %j)', (dialects) => {
  serve(
    <ActionButton
      action="find"
      label="Find"
      axag-intent="product.search"
      axag-idempotent
      axag-required-parameters={['q']}
    />,
    dialects,
  );
  const button = screen.getByRole('button');
  expect(button).toHaveAttribute('axag-intent', 'product.search');
  expect(button).toHaveAttribute('axag-idempotent', 'true');
  expect(button).toHaveAttribute('axag-required-parameters', '["q"]');
  if (dialects.length > 0) expect(button).toHaveAttribute('axag-entity', 'product');
});

it('says nothing of what is hidden from agents', () => {
  serve(
    <Section id="admin" aiHidden>
      {page}
    </Section>,
    ['axag', 'mx'],
  );
  expect(document.body.innerHTML).not.toMatch(/axag-|data-state/);
});

it('mirrors state, validation, errors and reasons in MX', async () => {
  const onAction = () => Promise.reject(new ActionError('card-declined', { fields: { card: 'Declined' } }));
  render(
    <CortexProvider dialects={['mx']}>
      <ActionButton action="ship" label="Ship" disabled disabledReason="Not paid" />
      <ActionButton action="retry" label="Retry" onAction={onAction} onError={() => {}} />
      <Form id="pay" aria-label="Payment" onAction={onAction} onError={() => {}}>
        <FormField name="card" label="Card">
          <Input />
        </FormField>
        <ActionButton type="submit" action="pay" label="Pay" />
      </Form>
    </CortexProvider>,
  );
  const data = (role, name) => Object.fromEntries(Object.entries(screen.getByRole(role, { name }).dataset));
  expect(data('button', 'Ship')).toMatchObject({ state: 'disabled', disabledReason: 'Not paid' });
  expect(data('textbox', 'Card')).toMatchObject({ state: 'idle', validationState: 'valid' });

  await userEvent.click(screen.getByText('Retry'));
  await userEvent.click(screen.getByText('Pay'));
  expect(data('button', 'Retry')).toMatchObject({ state: 'error', errorCode: 'card-declined' });
  await waitFor(() =>
    expect(data('textbox', 'Card')).toMatchObject({ state: 'error', validationState: 'invalid' }),
  );
  expect(data('form', 'Payment')).toMatchObject({ state: 'error', errors: '1', errorCode: 'card-declined' });
});

it('names the dialects when given another', () => {
  expect(() => serve(null, ['AXAG'])).toThrow('CortexProvider has no dialect "AXAG". Use "axag" or "mx".');
});
