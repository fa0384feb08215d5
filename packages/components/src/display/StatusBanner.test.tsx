import { ActionButton, StatusBanner } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(StatusBanner, {
  states: [{ title: undefined, children: 'One' }, { children: 'Two' }, { children: 'Three' }],
  render: (props) => <StatusBanner id="import" variant="success" title="Imported" {...props} />,
  element: 'div',
  contract: { role: 'status', id: 'import', state: 'success' },
  opensScope: true,
});

it('waits as an empty live region, tells agents its news, and goes only when dismissed', async () => {
  function Page() {
    const [news, setNews] = useState('');
    return (
      <>
        <ActionButton action="import" label="Import" onAction={() => setNews('120 rows')} />
        <StatusBanner id="news" variant="success" title={news && 'Imported'} onDismiss={() => setNews('')}>
          {news}
        </StatusBanner>
      </>
    );
  }
  render(<Page />);
  const agent = createAgent();
  const region = screen.getByRole('status');
  expect(agent.snapshot().statuses).toBeUndefined();
  expect((await agent.trigger('import')).changes.statuses).toEqual(['Imported 120 rows']);
  expect(screen.getByRole('status')).toBe(region);
  await agent.trigger('news-dismiss');
  expect(region).toBeEmptyDOMElement();
});

it.each(['emptied', 'removed'])('returns focus to where it was once it is dismissed and %s', async (way) => {
  function Page() {
    const [text, setText] = useState('Saved');
    return (
      <>
        <button>Save</button>
        {(text || way === 'emptied') && <StatusBanner onDismiss={() => setText('')}>{text}</StatusBanner>}
      </>
    );
  }
  render(<Page />);
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  expect(screen.queryByText('Saved')).toBeNull();
  expect(screen.getByRole('button', { name: 'Save' })).toHaveFocus();
});

it('is an alert for an error, and outlasts any timer', () => {
  vi.useFakeTimers();
  render(<StatusBanner variant="error">No connection</StatusBanner>);
  act(() => void vi.runAllTimers());
  expect(screen.getByRole('alert')).toHaveTextContent('No connection');
  expect(screen.getByRole('alert')).toHaveAiContract({ state: 'error' });
});

it('asks the browser, once, to announce polite news that arrives with its region', () => {
  const ariaNotify = (HTMLDivElement.prototype.ariaNotify = vi.fn());
  onTestFinished(() => {
    delete HTMLDivElement.prototype.ariaNotify;
  });
  render(
    <>
      <StatusBanner>Saved</StatusBanner>
      <StatusBanner variant="error">Failed</StatusBanner>
    </>,
    { wrapper: StrictMode },
  );
  expect(ariaNotify.mock.calls).toEqual([['Saved']]);
});
