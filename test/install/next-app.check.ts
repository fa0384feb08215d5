import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { beforeAll, describe, expect, test } from 'vitest';
import { library } from './installs.js';
import { openPage } from './openPage.js';
import { serve } from './serve.js';
import { locked, npmInstall, run } from './shell.js';

const dir = join(library.home, 'next-app');
const next = 'node_modules/next/dist/bin/next';

beforeAll(() => {
  cpSync(join(import.meta.dirname, 'apps/next'), dir, { recursive: true });
  const tools = locked('react', 'react-dom', 'typescript', '@types/node', '@types/react', '@types/react-dom');
  npmInstall(dir, ['next@16.5', ...tools, ...library.tarballs]);
});

/** The `data-ai-*` attributes of each element that has any. It also runs in the browser. */
const contractOf = (root) =>
  [...root.querySelectorAll('*')]
    .map((element) => [...element.attributes].filter(({ name }) => name.startsWith('data-ai-')))
    .filter((attributes) => attributes.length > 0)
    .map((attributes) =>
      Object.fromEntries(attributes.map(({ name, value }) => [name.slice('data-ai-'.length), value])),
    );

async function openHydrated(url) {
  const opened = await openPage(url);
  await opened.page.locator('[data-hydrated]').waitFor({ state: 'attached' });
  return opened;
}

test('the app uses every component', () => {
  const list = "console.log(Object.keys(await import('@cortexui/components')).join())";
  const names = run(dir, ['node', '--input-type=module', '--eval', list]).trim().split(',');
  const files = readdirSync(join(dir, 'app')).filter((name) => name.endsWith('.tsx'));
  const code = files.map((name) => readFileSync(join(dir, 'app', name), 'utf8')).join('');
  const unused = names.filter((name) => /^[A-Z]/.test(name) && !new RegExp(`<${name}\\b`).test(code));
  expect(unused, 'render each new component in test/install/apps/next').toEqual(['ActionError']);
});

// Users ship the production build, but only the development build of React reports every hydration fault.
describe.for(['production', 'development'])('a Server Component in a %s build of Next.js', (NODE_ENV) => {
  let url;
  let served;

  beforeAll(async () => {
    run(dir, ['node', next, 'build'], { NODE_ENV });
    const server = await serve(dir, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], { NODE_ENV });
    url = server.url;
    served = new JSDOM(await (await fetch(url)).text()).window.document.querySelector('#app');
    return server.stop;
  });

  test.for([
    { role: 'screen', screen: 'order' },
    { role: 'action', id: 'refund-order', entity: 'order', 'entity-id': '42' },
    { role: 'action', id: 'email-customer-7', entity: 'customer', 'entity-id': '7' },
    { role: 'action', id: 'cancel-order', 'confirmation-required': 'true' },
    { role: 'action', id: 'open-order-menu' },
    { role: 'form', id: 'address', entity: 'order' },
    { role: 'field', id: 'address-email', 'field-type': 'email', required: 'true' },
    { role: 'field', id: 'address-city', 'field-type': 'select' },
    { role: 'field', id: 'address-speed', 'field-type': 'radio' },
    { role: 'field', id: 'address-gift', 'field-type': 'checkbox' },
    { role: 'table', id: 'parcels', entity: 'parcel' },
    { role: 'modal', id: 'history' },
    { role: 'status', id: 'shipping' },
    { role: 'nav-item', state: 'selected' },
    { value: '1234.5 EUR' },
    { role: 'action', id: 'remove-line-a', entity: 'line', 'entity-id': 'a' },
    { role: 'action', id: 'void-payment-p1', entity: 'payment', 'entity-id': 'p1' },
  ])('has %j in its HTML', (expected) => {
    expect(contractOf(served)).toContainEqual(expect.objectContaining(expected));
  });

  test.for([
    ['lines', ['TBODY']],
    ['payments', ['THEAD', 'TBODY']],
  ])('gives the table of %s the sections %j', async ([id, sections]) => {
    const { page } = await openHydrated(url);
    const table = page.locator(`table[data-ai-id="${String(id)}"]`);
    expect(await table.evaluate(({ children }) => [...children].map(({ tagName }) => tagName))).toEqual(
      sections,
    );
    expect(await table.locator('tbody > tr').count()).toBe(2);
  });

  test('hydrates with no warning, and with the same contract', async () => {
    const { page, problems } = await openHydrated(url);
    const hydrated = await page.locator('#app').evaluate(contractOf);
    // A closed menu learns of its items only in the browser.
    expect(hydrated.find(({ id }) => id === 'open-order-menu').reveals).toContain('copy-order');
    expect(hydrated.map(({ reveals: _, ...rest }) => rest)).toEqual(contractOf(served));
    expect(problems).toEqual([]);
  });

  test('is operated through the runtime, up to its Server Action', async () => {
    const { page, problems } = await openHydrated(url);
    await page.waitForFunction(() => window.__CORTEX_UI__);
    const posted = page.waitForResponse((response) => response.request().method() === 'POST');
    await page.evaluate(() => window.__CORTEX_UI__.submit('address', { email: 'ada@example.com' }));
    expect(await (await posted).headerValue('set-cookie')).toContain('email=ada%40example.com');
    expect(problems).toEqual([]);
  });

  if (NODE_ENV === 'development') {
    test('a page that does hydrate wrongly is caught', async () => {
      const { problems } = await openHydrated(`${url}/mismatch`);
      expect(problems).toContainEqual(expect.stringMatching(/hydrat/i));
    });
  }
});
