import { readFileSync } from 'node:fs';
import { beforeAll, beforeEach } from 'vitest';
import { buildCommand } from './buildCommand.js';
import { serveRoutes } from './serveRoutes.js';
import { shopRoutes } from './shop.js';

/** For a test file: the built command, the shop, and a second origin. `ran()` lists what ran in the present test. */
export function setUpShop() {
  const shop = {
    ran: () => shop.site.requests.filter((path) => path.startsWith('/ran/')).map((path) => path.slice(5)),
  };
  beforeAll(async () => {
    const built = await buildCommand();
    const elsewhere = await serveRoutes({ '*': '<button data-ai-action="foreign">Foreign</button>' });
    const routes = shopRoutes(elsewhere.url, readFileSync(built.script, 'utf8'));
    const site = await serveRoutes(routes);
    Object.assign(shop, { built, elsewhere, routes, site, url: site.url });
    return async () => {
      await Promise.all([site.close(), elsewhere.close()]);
      built.remove();
    };
  });
  beforeEach(() => {
    shop.site.requests.length = shop.elsewhere.requests.length = 0;
  });
  return shop;
}
