import { namesOf, note } from '../cli/terminal.js';
import { protectInputs } from '../files/writeOutput.js';
import { pathOfPage } from '../format/mask.js';
import type { UiContract } from '../format/types.js';
import type { PageLine } from '../page/text.js';
import { readSources, type SourceValues } from '../sources/readSources.js';
import { hasOneAddress } from './formats/llms.js';

/** The text of each page that `llms.txt` links to, by path. A record's own page is never among them. */
export async function readPageTexts(
  { screens }: UiContract,
  sources: string[] | undefined,
  options: SourceValues,
  output: string | undefined,
): Promise<Map<string, PageLine[]>> {
  const texts = new Map<string, PageLine[]>();
  if (!sources) {
    note(
      "A contract holds none of its pages' text. To include it, add --pages with the site's URL or folder.",
    );
    return texts;
  }
  const { visits } = await readSources(sources, options, { text: true });
  protectInputs(output, [...visits.map(({ page }) => page), options['storage-state'] ?? '']);

  const paths = new Set(screens.filter(hasOneAddress).map(({ path }) => path));
  const unlisted: string[] = [];
  for (const { route, text = [] } of visits) {
    const path = pathOfPage(route);
    if (!paths.has(path)) unlisted.push(path);
    else if (!texts.has(path)) texts.set(path, text);
  }
  const unread = screens.filter((screen) => hasOneAddress(screen) && !texts.has(screen.path ?? ''));
  if (unread.length > 0)
    note(`No page was found for ${namesOf(unread.map(({ name }) => name))}, so their text is missing.`);
  if (unlisted.length > 0)
    note(`The text of ${namesOf(unlisted)} is left out, since llms.txt does not link to them.`);
  return texts;
}
