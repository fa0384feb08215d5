import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { canUseApt, installWithApt, run } from './installers.mjs';

/** @param {string} command */
const findOnPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find((path) => existsSync(path));

/** The path of the Firefox that the tests use, if there is one. */
export const findFirefox = () =>
  process.env.FIREFOX_PATH || findOnPath('firefox-esr') || findOnPath('firefox');

/** Debian's names for what `npm run test:browsers` needs and cannot find. */
const missingPackages = () =>
  Object.entries({
    'firefox-esr': findFirefox(),
    'webkit2gtk-driver': findOnPath('WebKitWebDriver'),
    xvfb: findOnPath('Xvfb'),
  }).flatMap(([name, path]) => (path ? [] : [name]));

/** Makes sure that Firefox and WebKit can run. If something is missing, this installs it and says so. */
export function ensureBrowsers() {
  const wanted = missingPackages();
  if (wanted.length > 0 && canUseApt()) {
    console.warn(`Installing Debian's ${wanted.join(', ')} with apt-get.`);
    run('apt-get', ['update']);
    installWithApt(wanted);
  }
  const missing = missingPackages();
  if (missing.length > 0) {
    throw new Error(
      `The tests in Firefox and WebKit need more. On Debian: apt-get install ${missing.join(' ')}`,
    );
  }
}
