import { chromium } from 'playwright-core';
import { build } from 'vite';
import { chooseLeanChromium } from '../../scripts/find-chromium.mjs';
import { alias, inCheckout } from '../fromSource.mjs';

export const SEED = 20261223;

/** `edits` are `[file, text, replacement]`, made as the source is read. */
async function bundle(edits) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    plugins: [
      {
        name: 'edits',
        enforce: 'pre',
        transform: (code, id) =>
          edits
            .filter(([file]) => id === inCheckout(file))
            .reduce((text, [, from, to]) => text.replace(from, to), code),
      },
    ],
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { input: inCheckout('test/property/page/main.js'), output: { format: 'iife' } },
    },
  });
  return output[0].code;
}

/** Starts a browser. `load(edits)` gives a function that plays scenarios with fast-check's options. */
export async function openProperty() {
  const browser = await chromium.launch({ executablePath: chooseLeanChromium() });
  return {
    close: () => browser.close(),
    async load(edits = []) {
      const content = await bundle(edits);
      return async (options) => {
        const page = await browser.newPage();
        try {
          await page.addScriptTag({ content });
          return await page.evaluate((given) => window.checkRuns(given), options);
        } finally {
          await page.close();
        }
      };
    },
  };
}
