import { ActionButton, FormField, Input, Popover, Tooltip } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(Tooltip, {
  render: (props) => (
    <Tooltip text="Sends it again" {...props}>
      <ActionButton action="resend" label="Resend" />
    </Tooltip>
  ),
  element: 'span',
  contractProps: false,
});

it("makes a tooltip's text its control's description, after any that it has", async () => {
  const ref = createRef();
  render(
    <>
      <Tooltip text="Takes a minute.">
        <ActionButton ref={ref} action="resend" label="Resend" description="Sends it again." />
      </Tooltip>
      <FormField name="vat" label="VAT number">
        <Tooltip text="On your invoice">
          <Input />
        </Tooltip>
      </FormField>
    </>,
  );
  const agent = createAgent();
  expect(agent.snapshot()).toMatchObject({
    actions: [{ action: 'resend', description: 'Sends it again. Takes a minute.' }],
    fields: [{ name: 'vat', description: 'On your invoice' }],
  });
  expect(ref.current).toHaveAccessibleDescription('Takes a minute.');
  await agent.run([{ fill: null, values: { vat: 'NO1' } }, { trigger: 'resend' }]);
  expect(screen.getByRole('textbox')).toHaveValue('NO1');
  expect(screen.queryByRole('tooltip')).toBeNull();
});

describeConformance(Popover, {
  render: (props) => (
    <Popover action="open-help" label="Help" {...props}>
      {props.children ?? 'Call us.'}
    </Popover>
  ),
  element: 'button',
  states: [{ open: true, children: 'Write to us.' }],
  inherits: true,
  opensScope: true,
  contract: { role: 'action', action: 'open-help', state: 'idle' },
});

it("reveals a popover's actions, which an agent triggers through their own guards", async () => {
  const onAction = vi.fn(async () => {});
  render(
    <Popover action="open-sharing" label="Sharing" entity="file" entityId={3}>
      {({ close }) => (
        <>
          <Input name="email" label="Email" />
          <ActionButton action="invite" label="Invite" onAction={() => onAction().then(close)} />
          <ActionButton action="unshare" label="Stop sharing" variant="danger" onAction={onAction} />
        </>
      )}
    </Popover>,
  );
  const agent = createAgent();
  expect(agent.snapshot().actions).toMatchObject([
    { action: 'open-sharing' },
    { action: 'invite', entityId: '3' },
    { action: 'unshare', confirmationRequired: true },
  ]);
  expect(await agent.trigger('unshare')).toMatchObject({ code: 'confirmation-required' });
  expect(await agent.trigger('invite')).toMatchObject({ status: 'success' });
  expect(screen.queryByRole('dialog')).toBeNull();

  const steps = [
    { trigger: 'open-sharing' },
    { fill: null, values: { email: 'a@b.example' } },
    { trigger: 'invite' },
  ];
  expect((await agent.run(steps)).map(({ status }) => status)).toEqual(['triggered', 'success', 'success']);
  expect(onAction).toHaveBeenCalledTimes(2);
});
