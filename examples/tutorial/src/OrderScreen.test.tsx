// src/OrderScreen.test.tsx
import { createAgent, getByAction } from '@cortexui/testing';
import '@cortexui/testing/vitest';
import { cleanup, render } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { OrderScreen } from './OrderScreen';

afterEach(cleanup);

test('the refund button names its order and its risk', () => {
  const { container } = render(<OrderScreen id={42} />);
  expect(getByAction(container, 'refund-order')).toHaveAiContract({ entityId: 42, risk: 'high' });
  expect(container).toHaveValidAiContract();
});

test('an agent learns whether the address was saved', async () => {
  render(<OrderScreen id={42} />);
  const agent = createAgent();
  expect(await agent.submit('address', { city: 'Atlantis' })).toMatchObject({
    status: 'error',
    fields: { city: 'We do not ship there.' },
  });
  expect(await agent.submit('address', { city: 'Oslo' })).toMatchObject({ status: 'success' });
});

test('an agent cannot refund without a person', async () => {
  render(<OrderScreen id={42} />);
  expect(await createAgent({ confirm: () => false }).trigger('refund-order')).toMatchObject({
    status: 'refused',
    code: 'declined',
  });
});
