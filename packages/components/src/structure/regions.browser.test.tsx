import '@cortexui/components/styles.css';
import { Screen } from '@cortexui/components';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';

it('lets wide actions shrink to a narrow screen', () => {
  const search = <div role="search" style={{ width: 400, maxWidth: '100%' }} />;
  render(<Screen id="customers" title="Customers" actions={search} style={{ width: 300 }} />);
  expect(screen.getByRole('search').offsetWidth).toBe(300);
});
