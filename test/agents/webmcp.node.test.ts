import { chromium } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveExample } from '../../examples/back-office/test/serveExample.js';
import { ensureChromium } from '../../scripts/find-chromium.mjs';
import { deferred } from '../deferred.js';

// The example app under Chromium's own WebMCP: every list and every call here goes through the browser.

const patiently = { timeout: 30_000 };
let example, browser;
beforeAll(async () => {
  example = await serveExample();
  browser = await chromium.launch({ executablePath: ensureChromium(), args: ['--enable-features=WebMCP'] });
  return () => Promise.all([browser.close(), example.close()]);
});

async function open(path, firstTool) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(example.url + path);

  const names = () =>
    page.evaluate(async () => (await document.modelContext.getTools()).map(({ name }) => name));
  const offered = (name) => expect.poll(names, patiently).toContain(name);
  const call = (name, input = {}) =>
    page.evaluate(
      async (asked) => {
        const tool = (await document.modelContext.getTools()).find((each) => each.name === asked.name);
        return JSON.parse(await document.modelContext.executeTool(tool, asked.input));
      },
      { name, input },
    );
  await offered(firstTool);
  return { page, names, offered, call };
}

test('the browser lists the tools with their schemas and hints', async () => {
  const { page } = await open('customers/1', 'save_customer');
  const tools = await page.webmcp.tools();
  const named = (name) => tools.find((tool) => tool.name === name);
  expect(tools.filter(({ annotations }) => !annotations.untrustedContent)).toEqual([]);
  expect(named('read_page').annotations.readOnly).toBe(true);
  expect(named('act').annotations.consequential).toBe(true);
  expect(named('save_customer').inputSchema).toMatchObject({
    properties: {
      email: { type: ['string', 'null'], format: 'email' },
      newsletter: { type: ['boolean', 'null'] },
    },
  });
});

test('tools are called, and change with the screen', async () => {
  const { page, names, offered, call } = await open('customers', 'open_customer');
  await call('act', { steps: [{ fill: null, values: { 'customers-search': 'Alder Bakery' } }] });
  const [{ id }] = (await call('read_page', { query: 'Alder Bakery' })).tables[0].rows;
  expect(await call('open_customer', { entityId: id })).toMatchObject({
    changes: { screen: 'customer-detail' },
  });
  await offered('save_customer');
  expect(await names()).not.toContain('open_customer');

  expect(await call('save_customer', { city: ['Oslo'] })).toMatchObject({ code: 'invalid-input' });
  expect(await call('save_customer', { city: 'Oslo' })).toMatchObject({
    status: 'success',
    data: { city: 'Oslo' },
  });

  await page.getByRole('link', { name: 'New order' }).click();
  await offered('choose_customer');
  expect(await names()).not.toContain('save_customer');
});

test('no tool flickers while an action that a person started loads', async () => {
  const { page } = await open('orders/8000', 'send_invoice');
  await page.evaluate(() => {
    window.changes = 0;
    document.modelContext.addEventListener('toolchange', () => window.changes++);
  });
  await page.getByRole('button', { name: 'Send invoice' }).click();
  await page.locator('[data-ai-action=send-invoice][data-ai-state=error]').waitFor();
  expect(await page.evaluate(() => window.changes)).toBe(0);
  await page.getByRole('button', { name: 'Refund…' }).click();
  await page.waitForFunction(() => window.changes > 0);
});

test.for([
  ['Allow', { status: 'success', data: { refunded: 10 } }],
  ['Decline', { status: 'refused', code: 'declined' }],
])('a guarded call waits for a real click on %s', async ([choice, outcome]) => {
  const { page, offered, call } = await open('orders/5001', 'start_refund');
  await call('start_refund');
  await offered('refund_order');

  const refunding = call('refund_order', { amount: 10, reason: 'Late delivery' });
  const dialog = page.getByRole('alertdialog');
  await dialog.getByRole('button', { name: 'Allow' }).evaluate((button) => button.click());
  // Neither a script's click nor the agent can get at the dialog.
  expect(JSON.stringify(await call('read_page'))).not.toContain('Allow');
  expect(await dialog.isVisible()).toBe(true);
  const events = await page.evaluate(() => window.__CORTEX_UI__.getRecentEvents());
  expect(events.map(({ type }) => type)).not.toContain('form_submitted');

  await dialog.getByRole('button', { name: choice }).click();
  expect(await refunding).toMatchObject(outcome);
});

test.for([
  ['declares nothing', ''],
  ['says that it is loading', `onsubmit="this.dataset.aiState = 'loading'"`],
])('a form that posts, navigates and %s says that it ran', async ([, more]) => {
  const { page, offered } = await open('help', 'act');
  const posts = [];
  // The reply waits for the result, which on a busy machine could otherwise lose the race out of the page.
  const answered = deferred();
  await page.route('**/save', async (route) => {
    posts.push(route.request().postData());
    await answered.promise;
    await route.fulfill({ body: 'Saved' });
  });
  const form = `<form data-ai-role="form" data-ai-id="note" method="post" action="/save" ${more}><input name="text"><button>Save</button></form>`;
  await page.getByRole('main').evaluate((main, html) => main.insertAdjacentHTML('afterbegin', html), form);
  await offered('note');
  const result = await page.webmcp.callTool('note', { text: 'Hi' });
  expect(result).toMatchObject({
    status: 'pending',
    message: expect.stringContaining('It ran. A new page is still loading. Do not retry'),
  });
  answered.resolve();
  await page.waitForURL('**/save');
  expect(posts).toEqual(['text=Hi']);
});

test('in a browser without WebMCP, the app runs with no word logged', async () => {
  const plain = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--disable-blink-features=WebMCP'],
  });
  onTestFinished(() => plain.close());
  const page = await plain.newPage();
  const logged = [];
  page.on('console', (message) => logged.push(message.text())).on('pageerror', (error) => logged.push(error));
  await page.goto(`${example.url}orders/5001`);
  await page.getByRole('button', { name: 'Refund…' }).waitFor();
  expect([await page.evaluate(() => 'modelContext' in document), logged]).toEqual([false, []]);
});
