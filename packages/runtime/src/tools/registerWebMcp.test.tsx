import { render } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { mountHtml } from '../../../../test/mountHtml.js';
import { installCortexUIRuntime, registerWebMcp } from '../index.js';

// These use a stand-in that records what it is asked. test/agents/webmcp.node.test.ts uses the browser's own.
function offerWebMcp(host = document) {
  const tools = new Map();
  const log = [];
  const registerTool = async (tool, { signal }) => {
    if (tools.has(tool.name)) throw new DOMException('Duplicate tool name', 'InvalidStateError');
    tools.set(tool.name, tool);
    log.push(`+${tool.name}`);
    signal.addEventListener('abort', () => tools.delete(tool.name) && log.push(`-${tool.name}`));
    await Promise.resolve();
    signal.throwIfAborted();
  };
  Object.defineProperty(host, 'modelContext', { configurable: true, value: { registerTool } });
  onTestFinished(() => delete host.modelContext);
  return { tools, log, names: () => [...tools.keys()] };
}

const save = '<button data-ai-action="save">Save</button>';
const register = () => registerWebMcp(installCortexUIRuntime(window));
/** Lets the observer hear of changes, and runs every timer that this starts. */
const runWatcher = () => vi.runAllTimersAsync();
const useFakeTimers = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

test('without WebMCP it does nothing, quietly', () => {
  mountHtml(save);
  const runtime = installCortexUIRuntime(window);
  const observe = vi.spyOn(MutationObserver.prototype, 'observe');
  const read = vi.spyOn(runtime, 'getAvailableActions');
  registerWebMcp(runtime)();
  expect([observe.mock.calls, read.mock.calls]).toEqual([[], []]);
});

test('the older navigator.modelContext works too', () => {
  const { names } = offerWebMcp(navigator);
  register();
  expect(names()).toEqual(['read_page', 'act']);
});

test('under StrictMode each tool is there once, and unmounting leaves none', async () => {
  const { names } = offerWebMcp();
  function App() {
    useEffect(register, []);
    return <button data-ai-action="save">Save</button>;
  }
  const { unmount } = render(<App />, { wrapper: StrictMode });
  await Promise.resolve();
  expect(names()).toEqual(['read_page', 'act', 'save']);
  unmount();
  expect(names()).toEqual([]);
});

test('two callers share the tools until the last undoes, however often one does', () => {
  const { names } = offerWebMcp();
  const [first, second] = [register(), register()];
  first();
  first();
  expect(names()).toEqual(['read_page', 'act']);
  second();
  expect(names()).toEqual([]);
});

test('uninstalling the runtime takes the tools and the watcher away', async () => {
  useFakeTimers();
  const { names } = offerWebMcp();
  register();
  window.__CORTEX_UI__.uninstall();
  mountHtml(save);
  await runWatcher();
  expect(names()).toEqual([]);
});

test('a name that the app has taken is reported once, and costs no other tool', async () => {
  const { tools, names } = offerWebMcp();
  tools.set('act', {});
  vi.mocked(console.warn).mockImplementationOnce(() => {});
  mountHtml(save);
  register();
  await expect.poll(() => vi.mocked(console.warn).mock.calls[0]?.[0]).toContain('act was not registered');
  expect(names()).toEqual(['act', 'read_page', 'save']);
});

test('a call ends as the page starts to unload, with the outcomes so far, and takes no further step', async () => {
  const { tools } = offerWebMcp();
  const root = mountHtml(`${save}<button data-ai-action="leave"></button>`);
  const clicks = [];
  root.addEventListener('click', ({ target }) => {
    if (clicks.push(target.dataset.aiAction) === 2) dispatchEvent(new Event('beforeunload'));
  });
  register();
  const steps = ['save', 'leave', 'save'].map((trigger) => ({ trigger }));
  expect(await tools.get('act').execute({ steps })).toEqual([
    { status: 'triggered' },
    { status: 'pending', message: expect.stringContaining('It ran.') },
  ]);
  await window.__CORTEX_UI__.run([]);
  expect(clicks).toEqual(['save', 'leave']);
});

describe('as the page changes', () => {
  test.for([
    [
      'added',
      (root) => root.insertAdjacentHTML('beforeend', '<p><button data-ai-action="send"></button></p>'),
      ['+send'],
    ],
    ['removed', (root) => root.remove(), ['-save']],
    ['hidden by an ancestor', (root) => (root.style.display = 'none'), ['-save']],
    ['disabled', (root) => (root.firstChild.disabled = true), ['-save']],
    ['renamed', (root) => (root.firstChild.dataset.aiAction = 'keep'), ['-save', '+keep']],
    ['loading', (root) => (root.firstChild.dataset.aiState = 'loading'), []],
    ['rendered again', (root) => (root.innerHTML = save), []],
  ])('an action that is %s changes only its own tool', async ([, change, expected]) => {
    useFakeTimers();
    const { log } = offerWebMcp();
    const root = mountHtml(save);
    register();
    log.length = 0;
    change(root);
    await runWatcher();
    expect(log).toEqual(expected);
  });

  test('an open shadow root is followed', async () => {
    useFakeTimers();
    const { names } = offerWebMcp();
    const shadow = mountHtml('').attachShadow({ mode: 'open' });
    register();
    shadow.innerHTML = save;
    await runWatcher();
    expect(names()).toContain('save');
  });

  test('an unrelated change starts no scan, and a burst of related ones starts one', async () => {
    useFakeTimers();
    offerWebMcp();
    const root = mountHtml(
      `<main data-ai-role="screen" data-ai-id="home">${save}<p>12:00</p><input name="q"></main>`,
    );
    register();
    const scan = vi.spyOn(window.__CORTEX_UI__, 'getAvailableActions');
    const clock = root.querySelector('p');
    clock.firstChild.data = '12:01';
    clock.innerHTML = '<b>12:02</b>';
    clock.className = 'late';
    clock.after(document.createElement('div'));
    root.querySelector('input').setAttribute('value', 'typed');
    await runWatcher();
    expect(scan).not.toHaveBeenCalled();

    for (let count = 0; count < 20; count++) {
      root.insertAdjacentHTML('beforeend', save);
      await Promise.resolve();
    }
    await runWatcher();
    expect(scan).toHaveBeenCalledOnce();
  });

  test('a tool outlives its own call, even if the call takes its action away', async () => {
    const { tools, names } = offerWebMcp();
    const root = mountHtml(save);
    let namesMeanwhile;
    installCortexUIRuntime(window, {
      async allow() {
        root.hidden = true;
        await new Promise((resolve) => setTimeout(resolve, 200));
        namesMeanwhile = names();
        return !(root.hidden = false);
      },
    });
    root.addEventListener('click', () => root.remove());
    register();
    expect(await tools.get('save').execute({})).toMatchObject({ status: 'triggered' });
    expect(namesMeanwhile).toContain('save');
    await expect.poll(names).toEqual(['read_page', 'act']);
  });
});
