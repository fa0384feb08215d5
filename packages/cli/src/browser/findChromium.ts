import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';
import { homedir, platform } from 'node:os';
import { delimiter, join } from 'node:path';

const commands = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];

const chromeForTesting = 'Google Chrome for Testing.app/Contents/MacOS/Google Chrome for Testing';

/** Where the executable lies inside one of Playwright's `chromium-<revision>` folders. */
const playwrightLayouts = [
  'chrome-linux64/chrome',
  'chrome-linux-arm64/chrome',
  'chrome-linux/chrome',
  `chrome-mac-arm64/${chromeForTesting}`,
  `chrome-mac-x64/${chromeForTesting}`,
  'chrome-mac/Chromium.app/Contents/MacOS/Chromium',
  'chrome-win64/chrome.exe',
  'chrome-win/chrome.exe',
];

/**
 * The path of an installed Chromium or Chrome: `CHROME_PATH`, else the first on the PATH, in the system's
 * usual places or in Playwright's cache. It installs nothing, and throws if `CHROME_PATH` names no program.
 */
export function findChromium(): string | undefined {
  const chosen = process.env.CHROME_PATH;
  if (!chosen) return [...onPath(), ...usualPlaces(), ...inPlaywrightCache()].find(isProgram);
  if (isProgram(chosen)) return chosen;
  throw new Error(
    `CHROME_PATH is ${JSON.stringify(chosen)}, which is not an executable file. ` +
      'Point it at a Chromium or Chrome executable, or unset it to search for one.',
  );
}

function onPath(): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = platform() === 'win32' ? '.exe' : '';
  return folders.flatMap((folder) => commands.map((command) => join(folder, command + suffix)));
}

function usualPlaces(): string[] {
  if (platform() === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Chromium', 'Google Chrome'].map((app) => join(folder, `${app}.app/Contents/MacOS`, app)),
    );
  }
  if (platform() === 'win32') {
    const folders = ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap(
      (name) => process.env[name] ?? [],
    );
    return [
      'Chromium/Application/chrome.exe',
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((program) => folders.map((folder) => join(folder, program)));
  }
  return [
    ...commands.map((command) => `/usr/bin/${command}`),
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
  ];
}

function inPlaywrightCache(): string[] {
  const cache = process.env.PLAYWRIGHT_BROWSERS_PATH || join(userCache(), 'ms-playwright');
  if (!existsSync(cache)) return [];
  return readdirSync(cache)
    .filter((name) => /^chromium-\d+$/.test(name))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .flatMap((revision) => playwrightLayouts.map((layout) => join(cache, revision, layout)));
}

function userCache(): string {
  if (platform() === 'darwin') return join(homedir(), 'Library/Caches');
  if (platform() === 'win32') return process.env.LOCALAPPDATA || join(homedir(), 'AppData/Local');
  return process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
