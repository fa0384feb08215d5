import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { Stack } from '../index.js';

it.each([
  [{ gap: 3 }, 'top', 'bottom', 12],
  [{ gap: '2', direction: 'horizontal' }, 'left', 'right', 8],
  [{ gap: 0, direction: 'horizontal' }, 'left', 'right', 0],
  [{ gap: 2, style: { '--cx-space': '5px' } }, 'top', 'bottom', 10],
])('lays out %j with no stylesheet', (props, start, end, pixels) => {
  render(
    <Stack {...props}>
      <span>A</span>
      <span>B</span>
    </Stack>,
  );
  const edge = (text, side) => screen.getByText(text).getBoundingClientRect()[side];
  expect(edge('B', start) - edge('A', end)).toBeCloseTo(pixels);
});
