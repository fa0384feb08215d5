import { readContract } from '@cortexui/contract';
import { getAiContract } from '@cortexui/testing';
import '@cortexui/testing/vitest';
import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { Order } from './Order.js';

afterEach(cleanup);

test('the button inherits its record', () => {
  render(<Order />);
  const button = screen.getByRole('button', { name: 'Refund' });
  expect(getAiContract(button)).toMatchObject({
    'data-ai-role': 'action',
    'data-ai-action': 'refund-order',
    'data-ai-entity': 'order',
    'data-ai-entity-id': '42',
  });
  expect(readContract(button).action).toBe('refund-order');
});

test('the contract is valid', () => {
  expect(render(<Order />).container).toHaveValidAiContract();
});
