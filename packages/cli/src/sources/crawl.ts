import { openBrowser } from '../browser/openBrowser.js';
import { readPageScript } from '../browser/scripts.js';
import { CliError } from '../cli/CliError.js';
import { note, plural } from '../cli/terminal.js';
import { decodeOrKeep, maskIds, maskRoute, routeOf } from '../format/mask.js';
import { ID } from '../format/types.js';
import type { Request } from '../page/inspect.js';
import type { Link } from '../page/reading.js';
import { loadPage, withoutPassword } from './loadPage.js';
import type { Visit, Visits } from './visit.js';

/** After this many pages of one pattern have shown a screen that was known, the rest are taken to be alike. */
const REPEATS = 4;

export interface CrawlOptions {
  maxPages: number;
  timeoutMs: number;
  storageState: string | undefined;
  isExcluded: (route: string) => boolean;
}

interface Stop {
  url: URL;
  /** What names a record in its address, as far as the way to it showed. */
  keys: string[];
  /** Whether the user gave it. */
  isStart: boolean;
}

function follow({ url: href, recordIds, repeats }: Link, from: Stop): Stop {
  const url = new URL(href);
  const keys = [...from.keys, ...recordIds];
  const route = routeOf(url);
  const isNamed = maskRoute(route, recordIds).includes(ID) || url.href.includes('?');
  // A link in a row that does not hold the row's id holds some other key of it, such as a slug.
  const slug = repeats && !isNamed ? /\/[^/#]+\/([^/]+?)(\.html?)?\/?$/.exec(route)?.[1] : undefined;
  const all = slug ? [...keys, decodeOrKeep(slug)] : keys;
  const plain = maskRoute(route, []);
  return { url, keys: [...new Set(all)].filter((key) => maskRoute(route, [key]) !== plain), isStart: false };
}

/** What the addresses of all records of one kind have in common. */
function patternOf({ url, keys }: Stop) {
  const query = /\?[^#]*/.exec(url.href)?.[0].replace(/=[^&]*/g, '') ?? '';
  return url.origin + maskRoute(routeOf(url), keys) + query;
}

const addressOf = ({ pathname, search, hash }: URL) => pathname + search + hash;

const isQueried = ({ url }: Stop) => url.href.includes('?');

/** Reads the pages at the addresses, and those that their navigation items lead to. It clicks nothing. */
export async function crawl(starts: URL[], request: Request, options: CrawlOptions): Promise<Visits> {
  const { maxPages, timeoutMs, storageState, isExcluded } = options;
  const script = readPageScript();
  const { browser, context } = await openBrowser({
    storageState,
    // The same language, clock and size on every machine, so the same contract.
    context: {
      locale: 'en-US',
      timezoneId: 'UTC',
      viewport: { width: 1280, height: 800 },
      acceptDownloads: false,
    },
  });

  const queue: Stop[] = starts.map((url) => ({ url, keys: [], isStart: true }));
  const known = new Set(starts.map(({ href }) => href));
  const fixed = new Set<string>();
  const screens = new Set<string>();
  const repeats = new Map<string, number>();
  const visits: Visit[] = [];
  let incomplete = false;
  let opened = 0;
  let unread = 0;

  try {
    for (const stop of queue) {
      const pattern = patternOf(stop);
      const isSampled = !stop.isStart && (pattern.includes(ID) || isQueried(stop));
      if (isSampled && (repeats.get(pattern) ?? 0) >= REPEATS) continue;
      if (opened === maxPages) {
        unread++;
        continue;
      }
      const { href, origin } = stop.url;
      const shown = withoutPassword(href);
      note(`[${++opened}] ${shown}`);
      const loaded = await loadPage(context, href, {
        script,
        request,
        timeoutMs,
        refuse(url) {
          if (url.origin !== origin) return `it leads to another origin, ${url.origin}`;
          return !stop.isStart && isExcluded(addressOf(url)) ? 'it leads to an excluded page' : undefined;
        },
      });
      const countRepeat = () => repeats.set(pattern, (repeats.get(pattern) ?? 0) + 1);
      if (typeof loaded === 'string') {
        if (stop.isStart) {
          throw new CliError(
            `Cannot read ${shown}: ${loaded}. Give the address of a page of the app, with --storage-state if it needs a sign-in.`,
          );
        }
        note(`  left out: ${loaded}.`);
        countRepeat();
        continue;
      }
      if (loaded.unfinished) {
        incomplete = true;
        note(
          `  read before it was ready: after ${timeoutMs / 1000} s, ${loaded.unfinished}. Raise --timeout.`,
        );
      }

      const url = new URL(loaded.url);
      if (routeOf(url) !== routeOf(stop.url)) note(`  led to ${routeOf(url)}`);
      known.add(url.href);
      const { name, recordId = '' } = loaded.screen;
      const screen = `${pattern} ${maskIds(name, [recordId])}`;
      if (screens.has(screen)) countRepeat();
      screens.add(screen);
      visits.push({
        page: shown,
        route: maskRoute(routeOf(url), stop.keys),
        address: 'found',
        reading: loaded.reading,
        check: loaded.check,
        text: loaded.text,
      });

      for (const link of loaded.links) {
        const next = follow(link, stop);
        if (link.recordIds.length === 0 && !isQueried(next)) fixed.add(routeOf(next.url));
        if (known.has(next.url.href) || isExcluded(addressOf(next.url))) continue;
        known.add(next.url.href);
        queue.push(next);
      }
    }
  } finally {
    await browser.close();
  }

  if (unread > 0) {
    note(
      `Stopped at the limit of ${plural(maxPages, 'page')}, with ${plural(unread, 'link')} not followed. Raise --max-pages, or use --exclude.`,
    );
  }
  for (const visit of visits) if (fixed.has(visit.route)) visit.address = 'fixed';
  return { visits, incomplete: incomplete || unread > 0 };
}
