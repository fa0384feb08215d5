import { fileURLToPath } from 'node:url';
import { defineBrowserProvider } from '@vitest/browser';
import type { BrowserCommand, BrowserProvider, TestProject } from 'vitest/node';
import { windowSize, type Driver } from '../drivers/driver.ts';
import { startFirefox } from '../drivers/firefox.ts';
import { Processes } from '../drivers/Processes.ts';
import { startWebKit } from '../drivers/webkit.ts';
import { inputCommands } from './input.ts';

/**
 * Lets Vitest run tests in the Firefox and the WebKit that are installed. Playwright drives only its own builds
 * of them.
 */
export const webDriver = defineBrowserProvider({
  name: 'webdriver',
  supportedBrowser: ['firefox', 'webkit'],
  providerFactory: createProvider,
});

function createProvider(project: TestProject): BrowserProvider {
  const start = project.config.browser.name === 'firefox' ? startFirefox : startWebKit;
  let processes: Processes | undefined;
  let send: Driver | undefined;

  async function open(): Promise<Driver> {
    processes = new Processes();
    const driver = await start(processes);
    await driver('SetWindowRect', { x: 0, y: 0, ...windowSize });
    // Vitest's types know only the commands that a test may call itself.
    const browser = project.browser as unknown as {
      registerCommand(name: string, run: BrowserCommand<never[]>): void;
    };
    for (const [name, run] of Object.entries<(...args: never[]) => unknown>(inputCommands(driver))) {
      browser.registerCommand(name, (_context, ...args) => run(...args));
    }
    return driver;
  }

  return {
    name: 'webdriver',
    supportsParallelism: false,
    initScripts: [fileURLToPath(new URL('locators.ts', import.meta.url))],
    getCommandsContext: () => ({}),
    async openPage(_sessionId, url) {
      send ??= await open();
      await send('Navigate', { url });
    },
    close: () => processes?.stop(),
  };
}
