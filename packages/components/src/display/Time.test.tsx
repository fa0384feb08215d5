import { Time } from '@cortexui/components';
import { render } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(Time, {
  render: (props) => <Time value="2026-03-04" {...props} />,
  element: 'time',
  contract: { value: '2026-03-04' },
});

const time = (props) => render(<Time locale="en-GB" {...props} />).container.firstChild;

it.each([
  ['2026-03-04', 'Pacific/Pago_Pago', '4 Mar 2026', '2026-03-04'],
  ['2026-03-04', 'Pacific/Kiritimati', '4 Mar 2026', '2026-03-04'],
  ['2026-03-04 09:15', 'Asia/Tokyo', '4 Mar 2026, 09:15', '2026-03-04T09:15'],
  ['2026-03-04T23:30:00Z', 'Asia/Tokyo', '5 Mar 2026, 08:30', '2026-03-04T23:30:00.000Z'],
  ['2026-03-04T00:30+0100', 'UTC', '3 Mar 2026, 23:30', '2026-03-03T23:30:00.000Z'],
  [0, 'UTC', '1 Jan 1970, 00:00', '1970-01-01T00:00:00.000Z'],
  [new Date(86_400_000), 'UTC', '2 Jan 1970, 00:00', '1970-01-02T00:00:00.000Z'],
])('writes %j in %s as %s', (value, timeZone, text, iso) => {
  const element = time({ value, timeZone });
  expect(element.textContent).toBe(text);
  expect(element).toHaveAttribute('datetime', iso);
  expect(element).toHaveAiContract({ value: iso });
});

it.each(['03/04/2026', '2026-02-31', '2026-03-04T25:00', new Date(NaN)])('does not guess at %s', (value) => {
  vi.mocked(console.error).mockImplementationOnce(() => {});
  expect(time({ value }).outerHTML).toBe(`<span class="cx-time">${String(value)}</span>`);
  expect(console.error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('ISO 8601'));
});
