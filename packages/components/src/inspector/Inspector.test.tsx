import { ActionButton, CortexProvider } from '@cortexui/components';
import { Inspector } from '@cortexui/components/inspector';
import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(Inspector, { render: () => <Inspector defaultOpen />, element: null });

const shadow = () => document.querySelector('cortexui-inspector').shadowRoot;
const inspector = () => within(shadow().querySelector('section'));
const press = (role, name) => act(async () => void fireEvent.click(inspector().getByRole(role, { name })));
const shows = (text) => waitFor(() => expect(inspector().getByRole('tabpanel')).toHaveTextContent(text));

const App = ({ children, open = true, ...options }) => (
  <StrictMode>
    <CortexProvider {...options}>
      {children}
      <Inspector defaultOpen={open} />
    </CortexProvider>
  </StrictMode>
);
const Save = (props) => <ActionButton action="save" label="Save" {...props} />;

it('renders nothing on the server, does not exist for agents, and leaves nothing behind', () => {
  expect(renderToString(<Inspector defaultOpen />)).toBe('');
  const plain = render(
    <CortexProvider>
      <Save />
    </CortexProvider>,
  );
  const expected = window.__CORTEX_UI__.snapshot();
  plain.unmount();

  const { unmount } = render(
    <App>
      <Save />
    </App>,
  );
  expect(document.querySelectorAll('cortexui-inspector')).toHaveLength(1);
  expect(window.__CORTEX_UI__.snapshot()).toEqual(expected);
  unmount();
  expect(document.querySelector('cortexui-inspector')).toBeNull();
});

it('follows the snapshot and the events', async () => {
  const { rerender } = render(
    <App>
      <Save />
    </App>,
  );
  await shows('"action": "save"');
  rerender(
    <App>
      <Save action="publish" />
    </App>,
  );
  await shows('"action": "publish"');
  await press('tab', /Events/);
  fireEvent.click(screen.getByText('Save'));
  await shows('action_triggered publish');
});

it("lists findings with their fixes, by the provider's vocabulary", async () => {
  render(
    <App customRoles={['chart']}>
      <Save />
      <Save />
      <div data-ai-role="chart" />
    </App>,
  );
  await press('tab', 'Findings 1');
  await shows(/Error duplicate-id.*Give each its own id/);
});

it('calls a tool by hand, through the guard, and keeps input that is not JSON', async () => {
  const onAction = async ({ respond }) => respond({ saved: 3 });
  const confirm = vi.fn(() => true);
  render(
    <App confirm={confirm}>
      <Save risk="high" onAction={onAction} />
    </App>,
  );
  await press('tab', 'Tools 3');
  await press('button', 'save');
  const input = inspector().getByRole('textbox');

  fireEvent.change(input, { target: { value: '{ oops' } });
  await press('button', 'Call save');
  await shows('The input is not JSON');
  expect(input).toHaveValue('{ oops');
  expect(confirm).not.toHaveBeenCalled();

  fireEvent.change(input, { target: { value: '{}' } });
  await press('button', 'Call save');
  await shows(/"status": "success".*"saved": 3/);
  expect(confirm).toHaveBeenCalledOnce();
});

it.each([true, false])('does not read a page that is still (open: %s)', async (open) => {
  vi.useFakeTimers();
  const onCustomAttribute = vi.fn((element) => element.setAttribute('data-seen', 'true'));
  render(
    <App open={open} customAttributes={['stage']} onCustomAttribute={onCustomAttribute}>
      <Save data-ai-stage="draft" />
    </App>,
  );
  await act(() => vi.advanceTimersByTimeAsync(1000));
  expect(onCustomAttribute.mock.calls.length > 0).toBe(open);
  onCustomAttribute.mockClear();
  if (open) await press('tab', /Tools/);
  await act(() => vi.advanceTimersByTimeAsync(5000));
  expect(onCustomAttribute).not.toHaveBeenCalled();
});

it('says how to get a runtime where there is none, and still validates', async () => {
  render(<Inspector defaultOpen />);
  await shows('Wrap the app in CortexProvider');
  expect(window.__CORTEX_UI__).toBeUndefined();
  await press('tab', /Findings/);
  await shows('The contract is valid');
});
