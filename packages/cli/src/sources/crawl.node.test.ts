import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveRoutes } from '../../../../test/agents/serveRoutes.js';
import {
  cortexui,
  file,
  fixture,
  folder,
  jsonFile,
  outputOf,
  refusalOf,
  scan,
} from '../../../../test/cli/runCli.js';
import { excluding } from './exclude.js';

vi.mock('../browser/scripts.js', () => import('../../../../test/cli/scriptsFromSource.js'));

async function serve(routes) {
  const site = await serveRoutes(routes);
  onTestFinished(() => site.close());
  return site;
}

const link = (href, more = '') => `<a data-ai-role="nav-item" href="${href}" ${more}>Go</a>`;
const screen = (name, html = '', more = '') =>
  `<main data-ai-role="screen" data-ai-screen="${name}" ${more}>${html}</main>`;
const redirect = (to) => (_request, response) => void response.writeHead(302, { location: to }).end();
const paths = ({ screens }) => Object.fromEntries(screens.map(({ name, path }) => [name, path]));

test('a URL gives the same bytes as its file, under a strict content security policy too', async () => {
  const html = readFileSync(fixture('orders.html'), 'utf8');
  const { url } = await serve({
    '/': (_request, response) => response.setHeader('content-security-policy', "default-src 'none'") && html,
  });
  expect(await outputOf('scan', `${url}/?token=secret`)).toBe(
    await outputOf('scan', folder({ 'index.html': html })),
  );
});

test('follows navigation items on its own origin, and nothing that acts', async () => {
  const other = await serve({ '*': screen('other') });
  const { url, requests } = await serve({
    '/': screen(
      'home',
      [
        link('/a#top'),
        link('/b', 'data-ai-action="open-b"'),
        '<a axag-intent="c.open" axag-action-type="navigate" href="/c"></a>',
        link('/report'),
        link(other.url),
        link('mailto:a@example.com'),
        link('/admin/users'),
        link('/logout'),
        link('/wipe', 'data-ai-action-type="delete"'),
        link('/hidden', 'data-ai-hidden'),
        link('/off', 'aria-disabled="true"'),
        `<nav data-total-pages="9">${link('/?page=2')}</nav>`,
        '<a href="/plain">Plain</a>',
        `<button data-ai-action="pay" onclick="fetch('/paid')"></button>`,
        `<button data-ai-role="nav-item" onclick="fetch('/clicked')"></button>`,
      ].join(''),
    ),
    '/a': screen('a', link('/')),
    '/b': screen('b'),
    '/c': screen('c'),
    '/report': (_request, response) => void response.setHeader('content-type', 'text/plain').end('text'),
  });
  const { stdout, stderr } = await cortexui('scan', url, '--exclude', '/admin');
  expect(paths(JSON.parse(stdout))).toEqual({ a: '/a', b: '/b', c: '/c', home: '/' });
  expect(requests).toEqual(['/', '/a', '/b', '/c', '/report']);
  expect(other.requests).toEqual([]);
  expect(stderr).toContain(`[5] ${url}/report\n  left out: it is not an HTML page.`);
});

test('follows a link that is an action only if its name promises a page', async () => {
  const opening = ['open', 'view-order', 'show-totals', 'go-to-cart'];
  const acting = ['archive', 'reopen-order', 'viewed', 'order.archive'];
  const { url, requests } = await serve({
    '/': screen(
      'home',
      [
        ...[...opening, ...acting].map((name) => link(`/${name}`, `data-ai-action="${name}"`)),
        link('/typed', 'data-ai-action="archive" data-ai-action-type="navigate"'),
        link('/intent', 'axag-intent="order.archive"'),
        '<a axag-intent="order.archive" axag-action-type="navigate" href="/axag"></a>',
        '<li data-ai-role="nav-item"><a href="/wrapped" data-turbo-method="delete">Go</a></li>',
        `<div data-ai-action="approve" data-ai-approval-required="true">${link('/inside')}</div>`,
      ].join(''),
    ),
    '*': screen('other'),
  });
  await scan(url);
  expect(requests).toEqual(['/', ...opening.map((name) => `/${name}`)]);
});

test('follows a row’s link whose address is not UTF-8', async () => {
  const { url } = await serve({
    '/': screen('shops', `<li data-ai-entity="shop" data-ai-entity-id="1">${link('/shops/caf%E9')}`),
    '*': screen('shop', '', 'data-ai-entity="shop" data-ai-entity-id="1"'),
  });
  expect(paths(await scan(url))).toEqual({ shop: '/shops/{id}', shops: '/' });
});

test('waits for an app to render and load, follows hash routes, and learns its custom attributes', async () => {
  const { url } = await serve({
    '/': `<body><script>
      window.__CORTEX_UI__ = { [Symbol.for('cortexui.controls')]: { getOptions: () => ({ customAttributes: [{ name: 'tier', values: ['gold'] }] }) } };
      const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      wait(700).then(async () => {
        document.body.innerHTML = '${screen("' + (location.hash.slice(2) || 'home') + '", link('#/orders'))}';
        const main = document.querySelector('main');
        const name = await (await fetch('/slow')).text();
        main.dataset.aiState = 'loading';
        await wait(900);
        main.innerHTML += '<button data-ai-action="' + name + '"></button>';
        main.dataset.aiState = 'idle';
      });
    </script>`,
    '/slow': (_request, response) => void setTimeout(() => response.end('late'), 900),
  });
  expect(await scan(url)).toEqual({
    formatVersion: 1,
    revision: 2,
    customAttributes: [{ name: 'data-ai-tier', values: ['gold'] }],
    screens: [
      { name: 'home', path: '/', navigation: ['Go'], actions: [{ name: 'late' }] },
      { name: 'orders', path: '/#/orders', navigation: ['Go'], actions: [{ name: 'late' }] },
    ],
  });
});

test('opens a few of a thousand detail pages, and keeps their slugs out of the file', async () => {
  const slug = (id) => `on-${id.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`;
  const rows = Array.from(
    { length: 1000 },
    (_, id) => `<li data-ai-entity-id="${id}">${link(`/posts/${slug(id)}`)}`,
  );
  const { url, requests } = await serve({
    '/': screen('posts', `<ul data-ai-entity="post">${rows.join('')}</ul>${link('/my/profile')}`),
    '/my/profile': screen('profile', '', 'data-ai-entity="user" data-ai-entity-id="7"'),
    '*': screen('post', '', 'data-ai-entity="post" data-ai-entity-id="5"'),
  });
  expect(paths(await scan(url))).toEqual({ post: '/posts/{id}', posts: '/', profile: '/my/profile' });
  expect(requests).toHaveLength(7);
});

test('a scan that meets a limit says so, and so does its file', async () => {
  const { url } = await serve({
    '/': screen('home', link('/a') + link('/b')),
    '/busy': screen('busy', '<p data-ai-id="list" data-ai-state="loading">…</p>'),
  });
  const cut = await cortexui('scan', url, '--max-pages', '1');
  expect(cut.stderr).toContain('Stopped at the limit of 1 page, with 2 links not followed');
  const path = file(cut.stdout, 'cut.json');
  expect((await cortexui('diff', path, path)).stderr).toContain('stopped at a limit');

  const busy = await cortexui('scan', `${url}/busy`, '--timeout', '5');
  expect(busy.stderr).toContain('"list" was loading');
  expect(JSON.parse(busy.stdout).incomplete).toBe(true);
});

test('--storage-state signs in, for validate too', async () => {
  const { url } = await serve({
    '/': (request, response) =>
      request.headers.cookie === 'user=1'
        ? screen('home', '<button>Help</button>')
        : void response.writeHead(401).end('No'),
  });
  expect(await refusalOf('scan', url)).toContain('status 401. Sign in with --storage-state');
  expect(await refusalOf('scan', url, '--storage-state', jsonFile({}))).toContain('is not a storage state');
  const state = jsonFile({ cookies: [{ name: 'user', value: '1', domain: '127.0.0.1', path: '/' }] });
  expect(await outputOf('validate', url, '--storage-state', state)).toContain(
    `${url}/  warning  control-without-contract\n  <button>Help\n`,
  );
});

test('a broken link, another origin and a stopped server each stop the scan with the cause', async () => {
  const other = await serveRoutes({ '*': screen('sign-in') });
  const { url } = await serve({ '/': screen('home', link('/gone')), '/away': redirect(other.url) });
  expect(await refusalOf('scan', url)).toContain('/gone answered with status 404');
  expect(await refusalOf('scan', `${url}/away`)).toContain(`it leads to another origin, ${other.url}`);
  await other.close();
  expect(await refusalOf('scan', other.url)).toContain('ERR_CONNECTION_REFUSED');
});

test.for([
  ['/admin', ['/admin', '/admin/', '/admin/a', '/admin?a=1', '/#/admin/a'], ['/administer', '/a/admin', '/']],
  ['admin/', ['/admin/a'], ['/a']],
  ['*/edit', ['/a/1/edit'], ['/a/editor']],
  ['/my pages/*.html', ['/my%20pages/a.html'], ['/my%20pages/a.htm']],
  ['#/orders', ['/app#/orders/1'], ['/app']],
])('--exclude %s', ([pattern, out, kept]) => {
  expect([out, kept].flat().filter(excluding([pattern]))).toEqual(out);
});
