import { afterAll, beforeAll, expect, it } from 'vitest';
import { openPage } from '../../../test/install/openPage.js';
import { serveExample } from './serveExample.js';

let site;
beforeAll(async () => void (site = await serveExample()));
afterAll(() => site.close());

const PATIENT = { timeout: 10_000 };

it('keeps the address, the title and focus in step, and Back restores the list', async () => {
  const { page, problems } = await openPage(`${site.url}customers`);
  const where = () =>
    page.evaluate(() => [
      location.pathname + location.search,
      document.title,
      document.activeElement.localName,
    ]);
  await expect.poll(where, PATIENT).toEqual(['/customers', 'Customers · Roastery', 'body']);

  await page.getByRole('searchbox').fill('Amber Inn');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Amber Inn' }).click();
  await expect.poll(where, PATIENT).toEqual(['/customers/42', 'Amber Inn · Roastery', 'main']);

  await page.goBack();
  await expect.poll(where, PATIENT).toEqual(['/customers?search=Amber+Inn', 'Customers · Roastery', 'main']);
  expect(await page.getByRole('searchbox').inputValue()).toBe('Amber Inn');

  await page.goForward();
  await page.reload();
  await expect.poll(where, PATIENT).toEqual(['/customers/42', 'Amber Inn · Roastery', 'body']);
  expect(problems).toEqual([]);
});

it('fetches the Inspector only once it is switched on, and hides the switch from agents', async () => {
  const { page, problems } = await openPage(`${site.url}orders/8000`);
  const fetched = () =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('inspector')),
    );
  await page.getByRole('button', { name: 'Send invoice' }).waitFor();
  expect(await fetched()).toBe(false);
  expect(await page.evaluate(() => JSON.stringify(window.__CORTEX_UI__.snapshot()))).not.toMatch(
    /inspector/i,
  );

  await page.getByRole('switch', { name: 'Inspector' }).click();
  await page.getByRole('region', { name: 'CortexUI inspector' }).getByText('order-detail').first().waitFor();
  expect(await fetched()).toBe(true);
  expect(problems).toEqual([]);
});

it('still mirrors its arrows for dir="rtl" after a bundler has rewritten the stylesheet', async () => {
  const { page } = await openPage(`${site.url}customers/42?tab=orders`);
  await page.getByRole('button', { name: 'Next page' }).waitFor();
  const arrowsIn = (direction) =>
    page.evaluate((dir) => {
      document.dir = dir;
      return [
        getComputedStyle(document.querySelector('.cx-page-next'), '::before').scale,
        getComputedStyle(document.querySelector('.cx-select')).backgroundPositionX,
      ];
    }, direction);
  expect(await arrowsIn('ltr')).toEqual(['1', 'calc(100% - 11px)']);
  expect(await arrowsIn('rtl')).toEqual(['-1 1', 'calc(0% + 11px)']);
});
