import { installCortexUIRuntime } from '@cortexui/runtime';
import { waitFor } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { $, mount, onClick } from './mount.js';

test('it is set on the window, and a second call merges its options into the same runtime', async () => {
  const runtime = mount(
    '<button data-ai-action="go" data-ai-risk="high" data-ai-a="1" data-ai-b="2">Go</button>',
    {
      customAttributes: ['a'],
      confirm: () => true,
    },
  );
  expect(installCortexUIRuntime(window, { customAttributes: ['data-ai-b'], confirm: undefined })).toBe(
    runtime,
  );
  expect(window.__CORTEX_UI__).toBe(runtime);
  expect(runtime.getAvailableActions()[0]).toMatchObject({ a: '1', b: '2' });
  expect(await runtime.trigger('go')).toEqual({ status: 'triggered', confirmed: true });
});

test('uninstall removes the global and every listener, and ends calls', async () => {
  const added = vi.spyOn(window, 'addEventListener');
  const removed = vi.spyOn(window, 'removeEventListener');
  const runtime = mount('<button data-ai-action="go">Go</button>');
  const clicks = onClick('button', 'loading');
  const call = runtime.trigger('go');
  await waitFor(() => expect(clicks).toHaveLength(1));
  runtime.uninstall();

  expect((await call).status).toBe('pending');
  expect('__CORTEX_UI__' in window).toBe(false);
  expect(added.mock.calls.length).toBeGreaterThan(0);
  expect(removed.mock.calls).toEqual(added.mock.calls);
  expect($('button').hasAttribute('data-ai-agent-active')).toBe(false);
  expect(await runtime.trigger('go')).toMatchObject({ code: 'aborted' });
  expect(runtime.getRecentEvents()).toEqual([]);
  expect(installCortexUIRuntime(window)).not.toBe(runtime);
});

test('without a window it says what to do', () => {
  expect(() => installCortexUIRuntime(undefined)).toThrow('installCortexUIRuntime(window)');
});

test('an unrelated change reads nothing from the page', async () => {
  mount('<p>0</p><button data-ai-action="go">Go</button>');
  const reads = vi.spyOn(Element.prototype, 'getAttributeNames');
  $('p').textContent = '1';
  $('p').className = 'changed';
  await new Promise((resolve) => setTimeout(resolve, 80));
  expect(reads).not.toHaveBeenCalled();
  window.__CORTEX_UI__.getAvailableActions();
  expect(reads).toHaveBeenCalled();
});

test('registered custom attributes appear on descriptors and events, and never replace a built-in key', async () => {
  const onCustomAttribute = vi.fn();
  const runtime = mount(
    `<button data-ai-action="approve" data-ai-approval-state=" PENDING " data-ai-type="x" data-ai-other="y" data-ai-label="Approve">!</button>`,
    {
      customAttributes: [{ name: 'approval-state', values: ['pending', 'done'] }, 'type', 'label'],
      onCustomAttribute,
    },
  );
  expect(runtime.getAvailableActions()).toEqual([
    {
      id: 'approve',
      action: 'approve',
      state: 'idle',
      section: null,
      label: 'Approve',
      approvalState: 'pending',
    },
  ]);
  expect(onCustomAttribute.mock.calls).toEqual([[$('button'), 'data-ai-approval-state', 'pending']]);
  expect(runtime.snapshot().actions).toEqual([{ action: 'approve', approvalState: 'pending' }]);
  await runtime.trigger('approve');
  expect(runtime.getRecentEvents()).toMatchObject([{ type: 'action_triggered', approvalState: 'pending' }]);
});

test('a read goes on when onCustomAttribute throws', () => {
  const logged = vi.mocked(console.error).mockImplementation(() => {});
  const runtime = mount('<button data-ai-action="go" data-ai-tier="gold">Go</button>', {
    customAttributes: ['tier'],
    onCustomAttribute() {
      throw new Error('broken');
    },
  });
  expect(runtime.getAvailableActions()).toMatchObject([{ tier: 'gold' }]);
  expect(logged).toHaveBeenCalledOnce();
});

test('a custom role is reported only once it is registered', () => {
  const runtime = mount('<button data-ai-role="Chart-Zoom" data-ai-action="zoom">+</button>');
  expect(runtime.getAvailableActions()[0].role).toBeUndefined();
  installCortexUIRuntime(window, { customRoles: ['chart-zoom'] });
  expect(runtime.getAvailableActions()[0].role).toBe('chart-zoom');
});
