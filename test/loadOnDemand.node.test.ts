import { chromium } from 'playwright-core';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { chooseLeanChromium } from '../scripts/find-chromium.mjs';
import { alias, inCheckout } from './fromSource.mjs';

const PAGE = `<button data-ai-action="go" onclick="this.dataset.aiState = 'success'">Go</button>
  <script type="module">import { installCortexUIRuntime } from '/main.js'; installCortexUIRuntime(window);</script>`;

test('the code that acts loads with the first call, and again if that load fails', async () => {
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
  let isOnline = true;
  await page.route('**/*', (route) => {
    const file = output.find(({ fileName }) => `/${fileName}` === new URL(route.request().url()).pathname);
    if (!isOnline) return route.abort();
    return route.fulfill(
      file ? { contentType: 'text/javascript', body: file.code } : { contentType: 'text/html', body: PAGE },
    );
  });
  await page.goto('http://localhost/');
  const go = () => page.evaluate(() => window.__CORTEX_UI__.trigger('go'));

  isOnline = false;
  expect(await page.evaluate(() => window.__CORTEX_UI__.snapshot().actions)).toEqual([{ action: 'go' }]);
  for (const _ of ['first', 'second'])
    expect(await go()).toMatchObject({ status: 'refused', code: 'unavailable' });
  isOnline = true;
  expect(await go()).toEqual({ status: 'success' });
});
