import { beforeAll } from 'vitest';
import { connectClient, revisions, yes } from './connectClient.js';

/** For a test file: one client on the shop, whose user agrees to everything. `open` loads a page in it. */
export function setUpClient(shop) {
  const mcp = {};
  beforeAll(async () => {
    const options = { answer: yes, revision: revisions[0] };
    Object.assign(mcp, await connectClient(shop.built.bin, [shop.url], options));
    return mcp.close;
  });
  return { mcp, open: (url) => mcp.call('open_page', { url }) };
}
