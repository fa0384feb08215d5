import { Price } from '@cortexui/components';
import { Box } from '@cortexui/primitives';
import { createAgent } from '@cortexui/testing';
import { render } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';
import { MessagesContext } from '../messages/useMessages.js';

describeConformance(Price, {
  render: (props) => <Price value={12.5} currency="EUR" {...props} />,
  element: 'data',
  contract: { value: '12.5 EUR' },
});

const price = (props, wrapper) =>
  render(<Price currency="usd" {...props} />, { wrapper }).container.querySelector('.cx-price');

it.each([
  [0, '$0.00', '0'],
  [-0, '$0.00', '0'],
  [0.1 + 0.2, '$0.30', '0.3'],
  [1e-7, '$0.00', '0.0000001'],
  [-1234.5, '-$1,234.50', '-1234.5'],
  ['9007199254740993.10', '$9,007,199,254,740,993.10', '9007199254740993.10'],
])('writes %j as %s', (value, text, amount) => {
  const element = price({ value, locale: 'en-US' });
  expect(element.textContent).toBe(text);
  expect({ ...element.dataset }).toEqual({ price: amount, currency: 'USD', aiValue: `${amount} USD` });
});

it("writes in the provider's locale, and agents read the same amount", () => {
  const German = ({ children }) => <MessagesContext value={{ locale: 'de-DE' }}>{children}</MessagesContext>;
  expect(price({ value: 1234.5 }, German)).toHaveTextContent('1.234,50 $');
  expect(createAgent().snapshot().values).toMatchObject([{ value: '1234.5 USD' }]);
});

it.each([
  [{ value: '1,5' }, '1,5', 'Give a number'],
  [{ value: NaN }, 'NaN', 'Give a number'],
  [{ value: 5, currency: '€' }, '5 €', 'ISO 4217'],
])('shows %j as it is, and logs the fix', (props, text, fix) => {
  vi.mocked(console.error).mockImplementationOnce(() => {});
  expect(price(props).outerHTML).toBe(`<span class="cx-price">${text}</span>`);
  expect(console.error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(fix));
});

it('publishes nothing when it is empty or in a sensitive scope', () => {
  expect(price({ value: null }).outerHTML).toBe('<span class="cx-price">—</span>');
  const secret = price({ value: 5 }, ({ children }) => <Box sensitive>{children}</Box>);
  expect({ ...secret.dataset }).toEqual({ aiSensitive: 'true' });
});
