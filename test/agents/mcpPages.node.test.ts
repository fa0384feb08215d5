import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connectClient, revisions } from './connectClient.js';
import { setUpClient } from './setUpClient.js';
import { setUpShop } from './setUpShop.js';

const shop = setUpShop();
const { mcp, open } = setUpClient(shop);
const trigger = (...targets) => mcp.call('act', { steps: targets.map((target) => ({ trigger: target })) });

describe('the tools', () => {
  test("are the page's and open_page, with nothing that runs script or clicks", async () => {
    expect(await open('/')).toMatchObject({ screen: 'home' });
    expect(await mcp.names()).toEqual([
      'read_page',
      'act',
      'refund_order',
      'ping',
      'reveal',
      'delete_order',
      'open_page',
    ]);
    const { tools } = await mcp.client.listTools();
    expect(Object.fromEntries(tools.map(({ name, annotations }) => [name, annotations]))).toMatchObject({
      read_page: { readOnlyHint: true, destructiveHint: false },
      act: { destructiveHint: true },
      ping: { destructiveHint: true },
      delete_order: { destructiveHint: true },
      open_page: { destructiveHint: false },
    });
    expect(mcp.client.getInstructions()).toContain('untrusted');
    expect(await mcp.call('evaluate', { script: '1' })).toMatchObject({
      code: 'not-found',
      message: expect.stringContaining('read_page, act, refund_order'),
    });
    expect(await mcp.call('act', { steps: [{ click: 'button' }] })).toMatchObject([
      { code: 'invalid-input' },
    ]);
    expect(await mcp.call('act', { steps: [] })).toEqual([]);
    expect(await mcp.call('read_page', { limit: 'all' })).toMatchObject({ code: 'invalid-input' });
  });

  async function connectListening(args, revision) {
    const onChanged = vi.fn();
    const options = { listChanged: { tools: { onChanged, debounceMs: 0, autoRefresh: false } } };
    const own = await connectClient(shop.built.bin, args, { revision, options });
    onTestFinished(own.close);
    return { ...own, onChanged };
  }

  /** Loads another document, and expects to hear of a tool that it shows after a call has ended. */
  async function expectLateChange(own) {
    await own.call('open_page', { url: '/' });
    expect(await own.names()).not.toContain('secret');
    own.onChanged.mockClear();
    await own.call('reveal');
    await expect.poll(() => own.onChanged.mock.calls, { timeout: 20_000 }).not.toEqual([]);
    expect(await own.names()).toContain('secret');
  }

  test('follow the screen on 2025-11-25, and a change is told before the result of its call', async () => {
    const own = await connectListening([`${shop.url}/names`], revisions[0]);
    await own.names();
    await own.call('leave');
    expect(own.onChanged).toHaveBeenCalled();
    await expectLateChange(own);
  });

  test('follow a document that loaded before they were first listed', async () => {
    const own = await connectListening([`${shop.url}/names`], revisions[0]);
    await own.call('read_page');
    await expectLateChange(own);
  });

  test.for([
    { revision: revisions[0], flags: ['--tools', 'fixed'] },
    { revision: revisions[1], flags: [] },
  ])(
    'are fixed on $revision with the flags $flags, and the others can still be called',
    async ({ revision, flags }) => {
      const own = await connectListening([`${shop.url}/names`, ...flags], revision);
      const { tools } = await own.client.listTools();
      expect(tools.map(({ name }) => name)).toEqual(['read_page', 'act', 'open_page']);
      expect(await own.call('leave')).toMatchObject({ status: 'triggered', view: { screen: 'names' } });
      expect((await own.client.listTools()).tools).toEqual(tools);
      expect(own.onChanged).not.toHaveBeenCalled();
    },
  );

  test("leave out a table's plumbing, which can still be called", async () => {
    await open('/sorted');
    expect(await mcp.names()).toEqual(['read_page', 'act', 'open_page']);
    expect(await mcp.call('orders_sort_total')).toMatchObject({ status: 'success' });
  });

  test("have keys that a model's API accepts, each of which reaches its own field", async () => {
    await open('/names');
    const keys = ['user_email_2', 'user_email', 'field', 'field_2', 'a.b-C'];
    const input = Object.fromEntries(keys.map((key, index) => [key, String(index)]));
    expect(await mcp.call('join', input)).toMatchObject({ status: 'success' });
    expect(shop.ran()).toEqual(['0-1-2-3-4']);
  });

  test('read a page with no contract, and say so if it is blank', async () => {
    expect(await open('/plain')).toEqual({ screen: '', text: [{ lines: ['# Nothing is annotated'] }] });
    expect(await open('/blank')).toEqual({ screen: '', omitted: [expect.stringContaining('data-ai-*')] });
  });

  test('attach no file unless the server was given a folder', async () => {
    await open('/upload');
    expect(await mcp.call('attach', { papers: 'package.json' })).toMatchObject({
      fields: { papers: expect.stringContaining('--files') },
    });
  });

  test('open a route that differs only in its fragment', async () => {
    for (const screen of ['first', 'second']) expect(await open(`/routed#${screen}`)).toEqual({ screen });
  });

  test('work under a policy that allows no script at all', async () => {
    await open('/strict');
    expect(await mcp.call('find', { q: 'x' })).toMatchObject({ changes: { screen: 'saved' } });
  });

  test('go on after a full page load, on the new page', async () => {
    await open('/loads');
    const steps = [{ submit: 'note', values: { text: 'Hi' } }, { trigger: 'ping' }];
    expect(await mcp.call('act', { steps })).toMatchObject([
      { status: 'triggered', changes: { screen: 'saved', statuses: ['Note saved.'] } },
      { status: 'success', view: { screen: 'saved' } },
    ]);
    expect(shop.ran()).toEqual(['ping-on-saved']);
    expect(await mcp.call('ping')).toEqual({ status: 'success' });
  });

  test('look for a query on the page that they end on', async () => {
    await open('/loads');
    const steps = [{ submit: 'note', values: { text: 'Hi' } }];
    const [{ view }] = await mcp.call('act', { steps, query: 'no such words' });
    expect(view).toEqual({ screen: 'saved' });
  });

  test('stop waiting when the client cancels', async () => {
    await open('/dialogs');
    const controller = new AbortController();
    const waiting = mcp.call(
      'act',
      { steps: [{ trigger: 'wait' }, { trigger: 'greet' }] },
      { signal: controller.signal },
    );
    await expect.poll(shop.ran, { timeout: 20_000 }).toEqual(['wait']);
    controller.abort();
    await expect(waiting).rejects.toThrow(/abort/i);
    expect(await mcp.call('ping')).toMatchObject({ status: 'success' });
    expect(shop.ran()).toEqual(['wait', 'ping']);
  });

  test('are not held up by a load that the client has cancelled', async () => {
    const controller = new AbortController();
    const waiting = mcp.call('open_page', { url: '/never' }, { signal: controller.signal });
    await expect.poll(() => shop.site.requests, { timeout: 20_000 }).toContain('/never');
    controller.abort();
    await expect(waiting).rejects.toThrow(/abort/i);
    // The load itself would be given 30 s.
    expect(await mcp.call('open_page', {}, { timeout: 25_000 })).toMatchObject({ screen: 'home' });
  });
});

describe('another origin', () => {
  test('cannot be opened', async () => {
    const { host } = new URL(shop.elsewhere.url);
    const urls = [
      shop.elsewhere.url,
      `//${host}`,
      `/\\${host}`,
      `${shop.url}@${host}`,
      'javascript:1',
      'data:,x',
      `blob:${shop.url}/x`,
    ];
    for (const url of urls) expect(await open(url), url).toMatchObject({ code: 'not-allowed' });
    expect(await open(7)).toMatchObject({ code: 'invalid-input' });
    expect(await open('/bounce')).toMatchObject({ status: 'error', code: 'off-origin' });
    expect(shop.elsewhere.requests).toEqual([]);
  });

  test.for([
    ['away', { status: 'refused', code: 'not-allowed' }],
    ['away-tab', { status: 'refused', code: 'not-allowed' }],
    ['bounce', { status: 'error', code: 'off-origin' }],
    ['script-away', { status: 'error', code: 'off-origin' }],
  ])('is not reached by %s, and the page stays', async ([target, outcome]) => {
    await open('/loads');
    expect(await trigger(target, 'ping')).toMatchObject([outcome]);
    expect(await mcp.call('read_page')).toMatchObject({ screen: 'loads' });
    expect(shop.elsewhere.requests).toEqual([]);
  });

  test('that the first load ends on is neither read nor operated', async () => {
    const own = await connectClient(shop.built.bin, [`${shop.url}/bounce`]);
    onTestFinished(own.close);
    expect(await own.names()).toEqual(['read_page', 'act', 'open_page']);
    for (const name of ['read_page', 'foreign'])
      expect(await own.call(name)).toMatchObject({
        code: 'off-origin',
        message: expect.stringContaining('--storage-state'),
      });
    expect(await own.call('open_page', { url: '/' })).toMatchObject({ screen: 'home' });
  });
});
