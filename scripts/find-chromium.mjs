import { existsSync } from 'node:fs';
export function ensureChromium() {
  return process.env.CHROME_PATH ?? ['/usr/bin/chromium'].find(existsSync);
}
