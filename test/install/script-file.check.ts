import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { installs, library } from './installs.js';
import { openPage } from './openPage.js';

const PAGE = `<!doctype html>
<title>Plain</title>
<script src="cortexui-runtime.js"></script>
<main data-ai-screen="transfer">
  <form data-ai-id="pay" data-ai-action="pay" data-ai-risk="high">
    <label>Amount <input name="amount" type="number" required></label>
    <label>PIN <input name="pin" type="password"></label>
    <button data-ai-action="pay">Pay</button>
  </form>
  <p data-ai-role="status"></p>
</main>
<script>
  CortexUI.installCortexUIRuntime(window, { confirm: (request) => confirm(JSON.stringify(request.values)) });
  const form = document.querySelector('form');
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    form.dataset.aiState = 'loading';
    setTimeout(() => {
      document.querySelector('p').textContent = 'Paid ' + form.amount.value + ' with ' + form.pin.value;
      form.dataset.aiState = 'success';
    }, 100);
  });
</script>`;

test.for(installs)(
  'a plain HTML page works with only the script file from $source',
  async ({ source, dir }) => {
    const name = source === 'git' ? 'cortexui/runtime/script.js' : '@cortexui/runtime/script.js';
    const site = mkdtempSync(join(library.home, 'plain-'));
    copyFileSync(createRequire(join(dir, 'package.json')).resolve(name), join(site, 'cortexui-runtime.js'));
    writeFileSync(join(site, 'index.html'), PAGE);
    const { page, problems } = await openPage(pathToFileURL(join(site, 'index.html')).href);

    const asked = [];
    page.on('dialog', (dialog) => (asked.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept()));
    const pay = () => page.evaluate(() => window.__CORTEX_UI__.submit('pay', { amount: '12', pin: 'zq81' }));

    expect(await page.evaluate(() => window.__CORTEX_UI__.getScreenContext().screen)).toBe('transfer');
    expect(await pay()).toMatchObject({ status: 'refused', code: 'declined' });
    expect(await page.locator('p').textContent()).toBe('');
    expect(await pay()).toEqual({
      status: 'success',
      confirmed: true,
      changes: { statuses: ['Paid 12 with [redacted]'] },
    });
    expect(await page.locator('p').textContent()).toBe('Paid 12 with zq81');
    expect(asked).toEqual(Array(2).fill('{"amount":12,"pin":"[redacted]"}'));
    expect(problems).toEqual([]);
  },
);
