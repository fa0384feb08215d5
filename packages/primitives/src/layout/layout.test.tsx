import { getAiContract } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { Box, Stack, Text } from '../index.js';

it.each([
  ['Box', Box],
  ['Stack', Stack],
  ['Text', Text],
])('%s renders as another element, with its native props', (_name, Layout) => {
  render(<Layout as="form" aria-label="Search" action="/search" />);
  expect(screen.getByRole('form')).toHaveAttribute('action', '/search');
  expect(getAiContract(screen.getByRole('form'))).toEqual({});
});

it('a hidden Stack is hidden', () => {
  render(<Stack hidden>Gone</Stack>);
  expect(screen.getByText('Gone')).not.toBeVisible();
});
