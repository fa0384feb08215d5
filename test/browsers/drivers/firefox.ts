import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { findFirefox } from '../../../scripts/find-browsers.mjs';
import type { Driver } from './driver.ts';
import { connectMarionette } from './marionette.ts';
import type { Processes } from './Processes.ts';

const preferences = {
  // Any free port. Firefox writes the number into the profile.
  'marionette.port': 0,
  'intl.accept_languages': 'en-US',

  // No background networking. Marionette turns off updates and telemetry itself, and only `localhost` resolves.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,

  // Pages and spare processes that no test uses, and that slow the start.
  'browser.startup.page': 0,
  'browser.newtabpage.enabled': false,
  'browser.newtab.preload': false,
  'dom.ipc.processPrelaunch.enabled': false,
};

/** Starts Firefox with no window and a new profile. */
export async function startFirefox(processes: Processes): Promise<Driver> {
  const profile = processes.home;
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  await writeFile(join(profile, 'user.js'), lines.join(''));
  processes.start(findFirefox() ?? 'firefox', ['--headless', '--marionette', '--profile', profile], {
    // Without this, a release build ignores `services.settings.server`.
    MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
    MOZ_CRASHREPORTER_DISABLE: '1',
  });
  const port = await processes.waitFor(() => readFile(join(profile, 'MarionetteActivePort'), 'utf8'));
  const send = connectMarionette(Number(port));
  await send('NewSession', {});
  return send;
}
