import { ActionButton, ConfirmDialog, CortexProvider } from '@cortexui/components';
import { installCortexUIRuntime } from '@cortexui/runtime';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { StrictMode, Suspense, use, useEffect, useLayoutEffect } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(CortexProvider, {
  render: (props) => (
    <CortexProvider dialects={['axag', 'mx']} {...props}>
      <ActionButton action="save" label="Save" />
    </CortexProvider>
  ),
  element: null,
});

const trigger = (name) => act(() => window.__CORTEX_UI__.trigger(name));
const Wipe = (props) => <ActionButton action="wipe" label="Wipe" variant="danger" {...props} />;

/** Starts a guarded call, and resolves once the person is being asked. */
async function ask(options?) {
  const call = {};
  await act(
    async () => void window.__CORTEX_UI__.trigger('wipe', options).then((end) => (call.outcome = end)),
  );
  await screen.findByRole('alertdialog');
  return () => waitFor(() => expect(call.outcome).toBeDefined()).then(() => call.outcome);
}

describe('the runtime', () => {
  it('is there before any effect of the children, is one under StrictMode, and leaves with the provider', () => {
    const seen = [];
    function Child() {
      useLayoutEffect(() => void seen.push(window.__CORTEX_UI__), []);
      useEffect(() => void seen.push(window.__CORTEX_UI__), []);
      return null;
    }
    const { unmount } = render(
      <CortexProvider>
        <Child />
      </CortexProvider>,
      { wrapper: StrictMode },
    );
    expect(window.__CORTEX_UI__).toBeDefined();
    expect(seen).toHaveLength(4);
    expect(seen.every((runtime) => runtime === window.__CORTEX_UI__)).toBe(true);
    unmount();
    expect('__CORTEX_UI__' in window).toBe(false);
  });

  it('stays while a boundary above the provider shows its fallback', async () => {
    const never = new Promise(() => {});
    const Page = ({ isLoading }) => (isLoading ? use(never) : null);
    const app = (isLoading) => (
      <Suspense fallback="Loading">
        <CortexProvider>
          <Page isLoading={isLoading} />
        </CortexProvider>
      </Suspense>
    );
    const { rerender } = render(app(false));
    const runtime = window.__CORTEX_UI__;
    await act(async () => rerender(app(true)));
    expect(screen.getByText('Loading')).toBeVisible();
    expect(window.__CORTEX_UI__).toBe(runtime);
  });

  it('follows the latest props, and forgets one that is taken away', async () => {
    const app = (props) => (
      <CortexProvider {...props}>
        <ActionButton action="pay" label="Pay" approvalRequired data-ai-stage="draft" />
      </CortexProvider>
    );
    const { rerender } = render(app({ allow: () => false }));
    const runtime = window.__CORTEX_UI__;
    expect(await trigger('pay')).toMatchObject({ code: 'not-allowed' });

    const onCustomAttribute = vi.fn();
    rerender(app({ allow: () => true, customAttributes: ['stage'], onCustomAttribute }));
    expect(await trigger('pay')).toMatchObject({ status: 'triggered' });
    expect(runtime.getAvailableActions()[0].stage).toBe('draft');
    expect(onCustomAttribute).toHaveBeenCalledWith(screen.getByRole('button'), 'data-ai-stage', 'draft');

    rerender(app({}));
    expect(await trigger('pay')).toMatchObject({ code: 'not-allowed' });
    expect(runtime.getAvailableActions()[0]).not.toHaveProperty('stage');
    expect(window.__CORTEX_UI__).toBe(runtime);
  });

  it('is shared by siblings until the last one leaves, and the other then asks', async () => {
    const first = render(
      <CortexProvider>
        <Wipe />
      </CortexProvider>,
    );
    const runtime = window.__CORTEX_UI__;
    render(<CortexProvider />).unmount();
    expect(window.__CORTEX_UI__).toBe(runtime);
    await ask();
    first.unmount();
    expect(window.__CORTEX_UI__).toBeUndefined();
  });

  it("does not let an inner provider lift the outer one's policy", async () => {
    const app = (inner) => (
      <CortexProvider allow={() => false}>
        <ActionButton action="save" label="Save" />
        {inner}
      </CortexProvider>
    );
    render(app(null)).rerender(app(<CortexProvider allow={() => true} />));
    expect(await trigger('save')).toMatchObject({ code: 'not-allowed' });
  });

  it('that the app installed keeps its options, and outlives the provider', async () => {
    const confirm = vi.fn(() => true);
    const runtime = installCortexUIRuntime(window, { confirm });
    render(<Wipe />);
    const provider = render(<CortexProvider />);
    expect(await trigger('wipe')).toMatchObject({ status: 'triggered' });
    provider.rerender(<CortexProvider confirm={() => false} />);
    expect(await trigger('wipe')).toMatchObject({ code: 'declined' });
    provider.unmount();
    expect(window.__CORTEX_UI__).toBe(runtime);
    expect(await trigger('wipe')).toMatchObject({ status: 'triggered' });
    expect(confirm).toHaveBeenCalledTimes(2);
  });

  it('keeps a confirm given after mounting on top, however often the provider renders', async () => {
    const app = () => (
      <CortexProvider confirm={() => false} customRoles={['x']}>
        <Wipe />
      </CortexProvider>
    );
    const { rerender } = render(app());
    installCortexUIRuntime(window, { confirm: () => true });
    rerender(app());
    expect(await trigger('wipe')).toMatchObject({ status: 'triggered' });
  });
});

describe('the dialog', () => {
  it('is hidden from agents, starts on no, and takes no yes from a script', async () => {
    const onAction = vi.fn();
    render(
      <CortexProvider>
        <Wipe onAction={onAction} />
      </CortexProvider>,
      { wrapper: StrictMode },
    );
    const outcome = await ask();
    expect(screen.getByRole('button', { name: 'Decline' })).toHaveFocus();
    expect(JSON.stringify(window.__CORTEX_UI__.snapshot())).not.toMatch(/Allow|Decline/);

    act(() => screen.getByRole('button', { name: 'Allow' }).click());
    expect(screen.getByRole('alertdialog')).toBeVisible();
    fireEvent.keyDown(document.activeElement, { key: 'Escape' });
    expect(await outcome()).toMatchObject({ status: 'refused', code: 'declined' });
    expect(onAction).not.toHaveBeenCalled();
  });

  it('closes when the call is aborted', async () => {
    render(
      <CortexProvider>
        <Wipe />
      </CortexProvider>,
    );
    const controller = new AbortController();
    const outcome = await ask({ signal: controller.signal });
    await act(async () => controller.abort());
    expect(screen.queryByRole('alertdialog')).toBeNull();
    expect(await outcome()).toMatchObject({ code: 'aborted' });
  });

  it.each([
    ['its own', () => {}],
    ["the app's", () => installCortexUIRuntime(window)],
  ])('refuses the call when the provider unmounts, on %s runtime', async (_whose, install) => {
    install();
    const onAction = vi.fn();
    render(<Wipe onAction={onAction} />);
    const provider = render(<CortexProvider />);
    const outcome = await ask();
    provider.unmount();
    expect(await outcome()).toMatchObject({ status: 'refused' });
    expect(document.querySelector('dialog')).toBeNull();
    expect(onAction).not.toHaveBeenCalled();
  });
});

it('translates its own words and those of components, through nested providers', async () => {
  render(
    <CortexProvider messages={{ dialogCancel: 'Abbrechen', dialogConfirm: 'Ja', guardAllow: 'Erlauben' }}>
      <CortexProvider messages={{ dialogCancel: undefined, dialogConfirm: 'Bestätigen' }}>
        <ConfirmDialog open action="wipe" title="Sicher?" />
      </CortexProvider>
    </CortexProvider>,
  );
  expect(screen.getAllByRole('button').map((button) => button.textContent)).toEqual([
    'Abbrechen',
    'Bestätigen',
  ]);
  await act(async () => void window.__CORTEX_UI__.trigger('confirm-wipe'));
  expect(await screen.findByRole('button', { name: 'Erlauben' })).toBeVisible();
});

describe('webmcp', () => {
  afterEach(() => Reflect.deleteProperty(document, 'modelContext'));

  it('registers each tool once, through StrictMode, nesting and a remount, and leaves none', () => {
    const registered = [];
    const registerTool = ({ name }, { signal }) => {
      registered.push(name);
      signal.addEventListener('abort', () => registered.splice(registered.indexOf(name), 1));
    };
    Object.defineProperty(document, 'modelContext', { configurable: true, value: { registerTool } });
    const app = (key, webmcp = true) => (
      <CortexProvider key={key} webmcp={webmcp}>
        <CortexProvider webmcp={webmcp}>
          <Wipe />
        </CortexProvider>
      </CortexProvider>
    );
    const { rerender, unmount } = render(app(1), { wrapper: StrictMode });
    expect(registered).toEqual(['read_page', 'act', 'wipe']);
    rerender(app(2));
    expect(registered).toEqual(['read_page', 'act', 'wipe']);
    rerender(app(2, false));
    expect(registered).toEqual([]);
    rerender(app(2));
    unmount();
    expect(registered).toEqual([]);
  });
});
