import { openBrowser } from '../browser/openBrowser.js';
import { causeOf, CliError } from '../cli/CliError.js';

export interface PageOptions {
  storageState?: string | undefined;
}

/** How long a page may keep requests open, as one that polls does, before it is read anyway. */
const PATIENT_MS = 5000;

/** The HTML of a page once its scripts have rendered it, and its address without a password or a query. */
export async function readRenderedPage(
  url: string,
  { storageState }: PageOptions,
): Promise<{ address: string; text: string }> {
  if (!URL.canParse(url)) throw new CliError(`${url} is not a URL. Give one such as http://localhost:5173.`);
  const address = Object.assign(new URL(url), { username: '', password: '', search: '' }).href;
  const { browser, context } = await openBrowser({ storageState });
  try {
    const page = await context.newPage();
    const status = (await page.goto(url))?.status() ?? 200;
    if (status >= 400) throw new Error(`it answered with status ${status}`);
    await page.waitForLoadState('networkidle', { timeout: PATIENT_MS }).catch(() => undefined);
    return { address, text: await page.content() };
  } catch (error) {
    const cause = causeOf(error).replace(/^page\.\w+: | at http.*/g, '');
    throw new CliError(
      `Cannot read ${address} (${cause}). Check the address, and that the app is running. To sign in, add --storage-state.`,
    );
  } finally {
    await browser.close();
  }
}
