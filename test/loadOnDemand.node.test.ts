import { chromium } from 'playwright-core';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { chooseLeanChromium } from '../scripts/find-chromium.mjs';
import { alias, inCheckout } from './fromSource.mjs';

const PAGE = `<button data-ai-action="go" onclick="this.dataset.aiState = 'success'">Go</button>
  <script type="module">
    import { getTools, installCortexUIRuntime } from '/main.js';
    window.tools = getTools(installCortexUIRuntime(window));
  </script>`;

/** Opens a bundled page. From then on, each request fails while `isBlocked` says so of its address. */
async function open(isBlocked) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    build: {
      write: false,
      rolldownOptions: {
        input: inCheckout('packages/runtime/src/index.ts'),
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: 'main.js' },
      },
    },
  });
  const browser = await chromium.launch({ executablePath: chooseLeanChromium() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  let isOpen = false;
  await page.route('**/*', (route) => {
    const file = output.find(({ fileName }) => `/${fileName}` === new URL(route.request().url()).pathname);
    if (isOpen && isBlocked(route.request().url())) return route.abort();
    return route.fulfill(
      file ? { contentType: 'text/javascript', body: file.code } : { contentType: 'text/html', body: PAGE },
    );
  });
  await page.goto('http://localhost/');
  isOpen = true;
  return page;
}

test('the code that acts loads with the first call, and again if that load fails', async () => {
  let isOnline = false;
  const page = await open(() => !isOnline);
  const go = () => page.evaluate(() => window.__CORTEX_UI__.trigger('go'));

  expect(await page.evaluate(() => window.__CORTEX_UI__.snapshot().actions)).toEqual([{ action: 'go' }]);
  for (const _ of ['first', 'second'])
    expect(await go()).toMatchObject({ status: 'refused', code: 'unavailable' });
  isOnline = true;
  expect(await go()).toEqual({ status: 'success' });
});

test('a tool whose view does not load gives its outcome, says so, and loads the view with the next call', async () => {
  let isOnline = false;
  const page = await open((address) => !isOnline && address.includes('viewing'));
  const go = () => page.evaluate(() => window.tools.find(({ name }) => name === 'go').execute());

  expect(await go()).toEqual({
    status: 'success',
    view: { omitted: [expect.stringContaining('Call read_page')] },
  });
  isOnline = true;
  expect((await go()).view.actions).toEqual([{ action: 'go', state: 'success' }]);
});
