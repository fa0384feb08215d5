import { build } from 'esbuild';
import { basename, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { chooseLeanChromium } from '../../scripts/find-chromium.mjs';

const HTML =
  '<!doctype html><html lang="en"><meta charset="utf-8"><div id="root"></div><script type="module" src="/main.js"></script>';

/** Bundles the page with CortexUI's source, and starts Chromium. Tests borrow its tabs, so that several can wait at once. */
export async function openBrowser(folder = import.meta.dirname) {
  const [{ outputFiles }, browser] = await Promise.all([
    build({
      absWorkingDir: folder,
      entryPoints: { main: 'page/main.jsx' },
      tsconfig: resolve(import.meta.dirname, '../../tsconfig.json'),
      // One copy of each: the one that is installed in this folder.
      alias: { react: 'react', 'react-dom': 'react-dom', 'react-hook-form': 'react-hook-form' },
      define: { 'process.env.NODE_ENV': '"production"' },
      loader: { '.css': 'text' },
      jsx: 'automatic',
      format: 'esm',
      bundle: true,
      splitting: true,
      write: false,
      outdir: 'dist',
      logLevel: 'error',
    }),
    chromium.launch({ executablePath: chooseLeanChromium() }),
  ]);
  const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const idle = [];

  async function openTab() {
    const page = await browser.newPage({ viewport: { width: 900, height: 640 } });
    await page.route('**', (route) => {
      const body = files.get(basename(route.request().url()));
      return route.fulfill({ body: body ?? HTML, contentType: body ? 'text/javascript' : 'text/html' });
    });
    await page.goto('http://localhost/');
    return page;
  }

  async function lend(run) {
    const page = idle.pop() ?? (await openTab());
    const errors = [];
    const note = (error) => errors.push(error);
    page.on('pageerror', note);
    await run({
      page,
      show: (scene) => page.evaluate((given) => window.show(given), scene),
      app: () => page.evaluate(() => window.app),
      /** Calls a method of the runtime. */
      call: (...call) => page.evaluate(([name, ...given]) => window.__CORTEX_UI__[name](...given), call),
    });
    page.off('pageerror', note);
    idle.push(page);
    if (errors[0]) throw errors[0];
  }
  return { lend, close: () => browser.close() };
}
