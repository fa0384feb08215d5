import { ActionButton, Disclosure } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { render, screen, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

const More = (props) => (
  <Disclosure id="more" title="More" {...props}>
    <ActionButton action="export" label="Export" />
  </Disclosure>
);

describeConformance(Disclosure, {
  render: (props) => <Disclosure id="more" title="More" {...props} />,
  element: 'details',
  opensScope: true,
});

it('is opened and closed by name', async () => {
  const onOpenChange = vi.fn();
  render(<More onOpenChange={onOpenChange} />);
  const agent = createAgent();
  expect((await agent.trigger('more-toggle')).changes.actions).toEqual(['export']);
  expect(screen.getByText('More')).toHaveAiContract({ state: 'expanded' });
  await agent.trigger('more-toggle');
  expect(agent.getAvailableActions()).toMatchObject([{ id: 'more-toggle', state: 'idle' }]);
  expect(onOpenChange.mock.calls).toEqual([[true], [false]]);
});

it('follows the browser when that opens it, as find-in-page does', async () => {
  render(<More />);
  screen.getByRole('group').open = true;
  await waitFor(() => expect(screen.getByText('More')).toHaveAiContract({ state: 'expanded' }));
});

it('stays closed if its owner says so', async () => {
  const onOpenChange = vi.fn();
  render(<More open={false} onOpenChange={onOpenChange} />);
  screen.getByRole('group').open = true;
  await waitFor(() => expect(screen.getByRole('group').open).toBe(false));
  expect(onOpenChange.mock.calls).toEqual([[true]]);
});

it('stays open if it was opened before hydration', () => {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<More />).replace('<details', '<details open');
  render(<More />, { container, hydrate: true });
  expect(screen.getByText('More')).toHaveAiContract({ state: 'expanded' });
  expect(screen.getByRole('group').open).toBe(true);
});
