import { CliError } from '../cli/CliError.js';
import { importPeer } from '../cli/importPeer.js';
import { declaredInHtml, readText } from '../files/readText.js';
import { inspect, type Request } from '../page/inspect.js';
import type { View } from '../page/view.js';
import type { HtmlFile } from './findHtmlFiles.js';
import { isTooDeep, MOST_DEPTH } from './isTooDeep.js';
import { lineOf, markLines } from './lineMarks.js';
import { sampleRows } from './sampleRows.js';
import { markSelects, restoreSelects } from './selectMarks.js';
import type { Visit } from './visit.js';

const tooDeep = (path: string) =>
  new CliError(
    `${path} nests its elements past the limit of ${MOST_DEPTH} levels. Look for tags that are never closed.`,
  );

function readHtml(path: string): string {
  const html = readText(path, declaredInHtml);
  const isOther = /^\s*[[{]\s*["{]/.test(html) || html.slice(0, 1024).includes('\0');
  if (isOther || /\.[cm]?[jt]sx?$/i.test(path)) {
    throw new CliError(
      `${path} is not HTML. Give an HTML file, a folder of them, or the URL of the running app.`,
    );
  }
  // A parser drops a tag that never ends, and with it whatever that tag declared.
  const last = html.slice(html.lastIndexOf('<'));
  if (/^<\/?[a-z]/i.test(last) && !last.includes('>')) {
    throw new CliError(`${path} is cut off: it ends inside a tag. Save or build it again.`);
  }
  if (isTooDeep(html)) throw tooDeep(path);
  return html;
}

/** A browser's parser does this, and jsdom's does not. */
function attachShadowRoots(root: ParentNode) {
  for (const template of root.querySelectorAll<HTMLTemplateElement>('template[shadowrootmode=open]')) {
    const host = template.parentElement;
    if (!host || host.shadowRoot || !/-|^(div|span|section|article|main|p)$/.test(host.localName)) continue;
    const shadow = host.attachShadow({ mode: 'open' });
    shadow.append(template.content);
    template.remove();
    attachShadowRoots(shadow);
  }
}

/** Reads an HTML file with no browser. jsdom runs no script and fetches nothing unless it is told to. */
export async function readHtmlFile({ path, route, isLone }: HtmlFile, request: Request): Promise<Visit> {
  const { JSDOM, VirtualConsole } = await importPeer('jsdom', 'Reading HTML files', () => import('jsdom'));
  const whole = readHtml(path);
  // Checks and text need every row. A contract needs only a sample of each kind.
  const { html, recordIds } =
    request.check || request.text ? { html: whole, recordIds: [] } : sampleRows(whole);
  try {
    const dom = new JSDOM(markSelects(request.check ? markLines(html) : html), {
      url: `http://files.invalid${route}`,
      virtualConsole: new VirtualConsole(),
    });
    attachShadowRoots(dom.window.document);
    restoreSelects(dom.window.document);
    const inspection = inspect(dom.window as unknown as View, request, { hasAddress: !isLone, lineOf });
    dom.window.close();
    if (inspection.reading) inspection.reading.recordIds = inspection.reading.recordIds.concat(recordIds);
    return { ...inspection, page: path, route, address: isLone ? 'unknown' : 'found' };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw tooDeep(path);
  }
}
