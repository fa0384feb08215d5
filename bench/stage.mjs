import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { ensureChromium } from '../scripts/find-chromium.mjs';

/** Makes a production build of the scenes, and a browser to run them in. */
export async function openStage() {
  const config = {
    configFile: false,
    logLevel: 'error',
    root: join(import.meta.dirname, 'page'),
    resolve: { dedupe: ['react', 'react-dom'] },
    // An isolated page has a clock that is fine enough for microseconds.
    preview: {
      host: '127.0.0.1',
      port: 0,
      headers: {
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      },
    },
  };
  process.env.NODE_ENV = 'production';
  await build(config);
  const server = await preview(config);
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--js-flags=--expose-gc', '--enable-features=WebMCP'],
  });

  return {
    version: browser.version(),
    /** Opens `page/<scene>.jsx`. `call(name, input)` runs one of its exports. */
    async open(scene, query = '') {
      const page = await browser.newPage();
      await page.goto(`${server.resolvedUrls.local[0]}?scene=${scene}&${query}`, { timeout: 120_000 });
      await page.evaluate(() => window.scene.then(() => {}));
      const call = (name, input) =>
        page.evaluate(async ([key, value]) => (await window.scene)[key](value), [name, input]);
      return { page, call };
    },
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
