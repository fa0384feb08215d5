import { ActionButton, CortexProvider, Form, FormField, Input } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { render } from '@testing-library/react';
import { describeTimers } from './timers';

describeTimers((slow) => {
  test('a form of components is submitted, once a person says yes', async () => {
    const refund = jest.fn(slow);
    render(
      <CortexProvider>
        <Form id="refund" onAction={refund}>
          <FormField name="amount" label="Amount" required>
            <Input type="number" />
          </FormField>
          <ActionButton type="submit" action="refund-order" label="Refund" risk="high" />
        </Form>
      </CortexProvider>,
    );
    const submit = (answer) => createAgent({ confirm: () => answer }).submit('refund', { amount: 12 });
    expect(await submit(false)).toMatchObject({ code: 'declined' });
    expect(await submit(true)).toMatchObject({ status: 'success' });
    expect(refund).toHaveBeenCalledTimes(1);
  });
});
