import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { ensureChromium } from '../../scripts/find-chromium.mjs';

/** Opens a URL in Chromium for the length of a test. `problems` collects its errors and warnings. */
export async function openPage(url) {
  const browser = await chromium.launch({ executablePath: ensureChromium() });
  onTestFinished(() => browser.close());
  // A locale and a time zone that the server is unlikely to share.
  const page = await browser.newPage({ locale: 'de-DE', timezoneId: 'Asia/Tokyo' });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  await page.goto(url);
  return { page, problems };
}
