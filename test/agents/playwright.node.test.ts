import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ensureChromium } from '../../scripts/find-chromium.mjs';
import { checkout } from './buildCommand.js';
import { setUpShop } from './setUpShop.js';

const shop = setUpShop();
let browser, createAgent;
beforeAll(async () => {
  ({ createAgent } = await import(shop.built.driver));
  browser = await chromium.launch({ executablePath: ensureChromium() });
  return () => browser.close();
});

async function open(path, options) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const agent = createAgent(page, options);
  await page.goto(shop.url + path, { waitUntil: 'commit' });
  return { page, agent };
}
const deleteOrder = (entityId) => ({ action: 'delete-order', entityId });

describe('a page with no runtime', () => {
  test('is read and operated', async () => {
    const { page, agent } = await open('/', { customAttributes: ['data-ai-tier'] });
    expect(await agent.getScreenContext()).toMatchObject({ screen: 'home' });
    await page.getByText('ping').evaluate((button) => button.setAttribute('data-ai-tier', 'gold'));
    expect((await agent.getAvailableActions())[0]).toMatchObject({ action: 'ping', tier: 'gold' });
    expect((await agent.getVisibleEntities()).map(({ entityId }) => entityId)).toEqual(['1', '2', '7']);
    expect((await agent.snapshot({ query: 'Order 2' })).tables[0].rows).toHaveLength(1);
    expect(await agent.fill('refund', { amount: '12.5' })).toEqual({ status: 'success' });
    expect((await agent.getFormSchema('refund')).fields[0].value).toBe(12.5);
    expect(await agent.getFormSchema('nothing')).toBeNull();
    expect(await agent.trigger('ping')).toEqual({ status: 'success' });
    expect((await agent.getRecentEvents()).at(-1)).toMatchObject({
      type: 'action_completed',
      source: 'agent',
    });
    expect(await page.evaluate(() => 'CortexUI' in window)).toBe(false);
  });

  test("is given the test's files", async () => {
    const { agent } = await open('/upload');
    await agent.submit('attach', { papers: new File(['A'], 'a.txt', { type: 'text/plain' }) });
    await expect.poll(shop.ran, { timeout: 20_000 }).toEqual(['+a.txt-text/plain-65']);
  });

  test('works under a policy that allows no script at all', async () => {
    const { page, agent } = await open('/strict');
    expect(await agent.fill('find', { q: 'x' })).toEqual({ status: 'success' });
    await expect(page.addScriptTag({ content: '1' })).rejects.toThrow(/Trusted|Content Security/);
  });

  test('a malformed step runs nothing', async () => {
    const { agent } = await open('/');
    expect(await agent.run([{ trigger: 'ping' }, { click: 'ping' }])).toMatchObject([
      { code: 'invalid-input' },
    ]);
    expect(await agent.trigger('ping', { timeout: -1 })).toMatchObject({ code: 'invalid-input' });
    expect(await agent.trigger('ping', { signal: AbortSignal.abort() })).toMatchObject({ code: 'aborted' });
    expect(shop.ran()).toEqual([]);
    expect(() => createAgent({ confirm: () => true })).toThrow('needs a page');
  });

  test('calls take turns, and the twin of a running one is refused', async () => {
    const { agent } = await open('/', { confirm: () => true });
    const calls = [agent.trigger('ping'), agent.trigger('ping'), agent.trigger(deleteOrder(1))];
    expect(await Promise.all(calls)).toMatchObject([
      { status: 'success' },
      { code: 'busy' },
      { status: 'success' },
    ]);
    expect(shop.ran()).toEqual(['ping', 'delete-1']);
  });
});

describe('the hooks run in the test', () => {
  test('confirm decides, and without it nothing guarded runs', async () => {
    const confirm = vi.fn(async ({ entityId }) => entityId === '1');
    const { page, agent } = await open('/', { confirm });
    expect(await agent.trigger(deleteOrder(1))).toEqual({ status: 'success', confirmed: true });
    expect(await agent.trigger(deleteOrder(2))).toMatchObject({ code: 'declined' });
    expect(await createAgent(page).trigger(deleteOrder(1))).toMatchObject({ code: 'confirmation-required' });
    expect(confirm).toHaveBeenCalledTimes(2);
    expect(shop.ran()).toEqual(['delete-1']);
  });

  test('allow hears every step, and one that throws refuses', async () => {
    const heard = [];
    const allow = ({ type, action }) => {
      heard.push(type);
      if (action === 'ping') throw new Error('No policy for this');
      return true;
    };
    const { agent } = await open('/', { allow, confirm: () => true });
    expect(await agent.submit('refund', { amount: 5 })).toEqual({ status: 'success', confirmed: true });
    expect(await agent.trigger('ping')).toMatchObject({ code: 'not-allowed' });
    expect(heard).toEqual(['fill', 'submit', 'trigger']);
  });

  test("the page's own runtime and policy are used, even if they load late", async () => {
    const { page, agent } = await open('/own', { confirm: () => false });
    expect(await agent.trigger(deleteOrder(2))).toMatchObject({ code: 'not-allowed' });
    expect(await agent.trigger(deleteOrder(1))).toMatchObject({ code: 'declined' });
    expect(await page.evaluate((target) => window.own.trigger(target), deleteOrder(1))).toEqual({
      status: 'success',
      confirmed: true,
    });
  });

  test('a policy that comes after the load, as in server-rendered HTML, is waited for', async () => {
    const { agent } = await open('/hydrating');
    expect(await agent.trigger('ping')).toMatchObject({ code: 'not-allowed' });
  });

  test('an abort reaches a hook that is still deciding', async () => {
    const controller = new AbortController();
    let hookSignal;
    const confirm = (_request, { signal }) => {
      hookSignal = signal;
      controller.abort();
      return new Promise(() => {});
    };
    const { agent } = await open('/', { confirm });
    expect(await agent.trigger(deleteOrder(1), controller)).toMatchObject({ code: 'aborted' });
    expect(hookSignal.aborted).toBe(true);
  });

  test('a yes given after a reload runs nothing', async () => {
    const { page, agent } = await open('/', { confirm: () => page.reload().then(() => true) });
    expect(await agent.trigger(deleteOrder(1))).toMatchObject({ status: 'refused', code: 'stale' });
    expect(shop.ran()).toEqual([]);
  });
});

describe('a full page load', () => {
  const arrived = { screen: 'saved', statuses: ['Note saved.'], actions: ['ping'] };

  test('is waited for, and later steps go to the new page', async () => {
    const { agent } = await open('/loads');
    expect(await agent.run([{ submit: 'note', values: { text: 'Hi' } }, { trigger: 'ping' }])).toEqual([
      { status: 'triggered', message: 'A new page loaded.', changes: arrived },
      { status: 'success' },
    ]);
    expect(shop.site.requests).toEqual(['/loads', '/save', '/slow', '/ran/ping-on-saved']);
  });

  test.for([
    ['slow', { status: 'triggered', changes: arrived }],
    ['leave-midway', { status: 'triggered', changes: arrived }],
    ['succeed-and-leave', { status: 'success', changes: arrived }],
    ['broken', { status: 'error', code: 'load-failed', message: expect.stringContaining('HTTP 500') }],
    ['dropped', { status: 'error', code: 'load-failed', message: expect.stringContaining('net::ERR_') }],
  ])('after %s is reported as it went', async ([target, outcome]) => {
    const { agent } = await open('/loads');
    expect(await agent.trigger(target)).toMatchObject(outcome);
  });

  test.for(['empty', 'file'])('that leaves the page as it was (%s) is no load', async (target) => {
    const { agent } = await open('/loads');
    expect(await agent.run([{ trigger: target }, { trigger: 'ping' }])).toEqual([
      { status: 'triggered' },
      { status: 'success' },
    ]);
  });

  test('that a field starts is followed', async () => {
    const { agent } = await open('/loads');
    expect(await agent.fill('filter', { show: 'open' })).toMatchObject({ changes: arrived });
  });

  test('that never ends is pending', async () => {
    const { agent } = await open('/loads');
    expect(await agent.trigger('never', { timeout: 500 })).toMatchObject({ status: 'pending' });
  });

  test('does not end a subscription', async () => {
    const { page, agent } = await open('/loads');
    const heard = [];
    const stop = await agent.subscribe(({ type, source, actionId }) =>
      heard.push(`${source} ${type} ${actionId}`),
    );
    await agent.trigger('slow');
    await page.getByText('ping').click();
    await expect
      .poll(() => heard)
      .toEqual(['agent action_triggered slow', 'user action_triggered ping', 'user action_completed ping']);
    stop();
    await agent.trigger('ping');
    expect(heard).toHaveLength(3);
  });
});

test('on a closed page, a call gives an error and a read throws', async () => {
  const { page, agent } = await open('/');
  await page.close();
  expect(await agent.trigger('ping')).toMatchObject({ status: 'error', code: 'page-closed' });
  await expect(agent.snapshot()).rejects.toThrow('The page was closed');
});

test('the fixture works under Playwright Test', async () => {
  const { dir, driver } = shop.built;
  const use = { baseURL: shop.url, launchOptions: { executablePath: ensureChromium() } };
  writeFileSync(join(dir, 'playwright.config.js'), `export default ${JSON.stringify({ use, workers: 1 })};`);
  writeFileSync(
    join(dir, 'orders.spec.js'),
    `import { expect, test as base } from '@playwright/test';
    import { agentFixtures } from ${JSON.stringify(driver)};
    const test = base.extend(agentFixtures);
    const expecting = (outcome) => async ({ page, agent }) => {
      await page.goto('/');
      expect(await agent.trigger('delete-order-1')).toMatchObject(outcome);
    };
    test('with no options', expecting({ code: 'confirmation-required' }));
    test.describe(() => {
      test.use({ agentOptions: { confirm: () => true } });
      test('with confirm', expecting({ status: 'success' }));
    });`,
  );
  const cli = join(checkout, 'node_modules/@playwright/test/cli.js');
  const { stdout } = await promisify(execFile)(process.execPath, [cli, 'test'], { cwd: dir });
  expect(stdout).toContain('2 passed');
  expect(shop.ran()).toEqual(['delete-1']);
});
