import { ActionButton, FormField, Input, Tooltip } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { expect, it } from 'vitest';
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
