import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { ensureChromium } from '../../scripts/find-chromium.mjs';
import { checkout } from '../../test/agents/buildCommand.js';
import { serveApp } from '../../test/agents/serveApp.js';
import { expectAxagManifest } from '../../test/cli/expectAxagManifest.js';
import { cortexui, file, folder, outputOf } from '../../test/cli/runCli.js';

vi.mock('../../packages/cli/src/browser/scripts.js', () => import('../../test/cli/scriptsFromSource.js'));
vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

const contract = join(import.meta.dirname, 'ui-contract.json');
const REFRESH = 'If the change is meant, run: npm run example:contract';

/** A scan clicks nothing, so what is not in the DOM until a click is opened here, and saved for it to read. */
async function saveOpenedStates(url) {
  const browser = await chromium.launch({ executablePath: ensureChromium() });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    const action = (name) => page.locator(`[data-ai-action="${name}"]`).first();
    const once = (name) =>
      action(name)
        .waitFor()
        .then(() => page.content());

    await page.goto(`${url}/customers`);
    await action('customers-select-row').click();
    await action('open-customer-menu').click();
    const menu = await once('delete-customer');

    await page.goto(`${url}/orders`);
    await page.locator('tr:has([data-ai-value="paid"]) [data-ai-action="open-order"]').first().click();
    await action('start-refund').click();
    const refund = await once('refund-order');

    await page.goto(`${url}/orders/new?customer=42`);
    await action('choose-customer').click();
    await page.getByRole('spinbutton').first().fill('1');
    await action('choose-items').click();
    const payment = await once('place-order');
    return folder({ 'customer-menu.html': menu, 'refund.html': refund, 'payment.html': payment });
  } finally {
    await browser.close();
  }
}

/** Each scan has a server, and so a port, of its own. */
async function scanApp(root) {
  const app = await serveApp(root);
  try {
    return await outputOf('scan', app.url, await saveOpenedStates(app.url));
  } finally {
    await app.close();
  }
}

/** The app with one action renamed, to a name that sorts to the same place. */
function copyRenamed() {
  const copy = folder();
  for (const name of ['index.html', 'src'])
    cpSync(join(import.meta.dirname, name), join(copy, name), { recursive: true });
  symlinkSync(join(checkout, 'node_modules'), join(copy, 'node_modules'), 'junction');
  for (const name of readdirSync(join(copy, 'src'), { recursive: true }).filter((each) =>
    each.endsWith('.tsx'),
  )) {
    const path = join(copy, 'src', name);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll('start-order', 'started-order'));
  }
  return copy;
}

let fresh;
beforeAll(async () => {
  fresh = await scanApp(import.meta.dirname);
});

test('nothing in the app breaks its contract', async () => {
  const { status, stdout } = await cortexui('diff', contract, file(fresh, 'fresh.json'));
  expect(status, `${stdout}\n${REFRESH}`).toBe(0);
});

test('the committed contract is up to date', async () => {
  await expect(fresh).toMatchFileSnapshot(contract, REFRESH);
});

describe('a second scan, with one action renamed', () => {
  let renamed;
  beforeAll(async () => {
    renamed = await scanApp(copyRenamed());
  });

  test('gives the same bytes apart from that name', () => {
    expect(renamed.replaceAll('started-order', 'start-order')).toBe(fresh);
  });

  test('fails the check', async () => {
    const { status, stdout } = await cortexui('diff', contract, file(renamed, 'renamed.json'));
    expect(stdout).toContain('action "start-order": renamed to "started-order"');
    expect(status).toBe(1);
  });
});

test('its AXAG manifest is valid', async () => {
  expectAxagManifest(JSON.parse(await outputOf('export', contract, '--to', 'axag')));
});
