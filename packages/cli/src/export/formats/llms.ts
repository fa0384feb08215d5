import { plural } from '../../cli/terminal.js';
import { sorted } from '../../format/order.js';
import { ID, type Screen, type UiContract } from '../../format/types.js';
import type { PageLine } from '../../page/text.js';
import { blocks, code, escapeMarkdown, link } from '../markdownText.js';
import { occurrencesOn, operationsOf } from '../operations.js';
import { toReference } from '../reference.js';
import { renderChapter } from './markdown.js';

function noteOn(screen: Screen): string {
  const list = (what: string, names: string[]) =>
    names.length > 0 && `${what}: ${sorted(names).map(code).join(', ')}.`;
  const parts = [
    screen.description && escapeMarkdown(screen.description).replace(/(?<![.!?])$/, '.'),
    list('Tables', screen.tables?.map(({ id }) => id) ?? []),
    list(
      'Actions',
      occurrencesOn(screen).map(({ name }) => name),
    ),
  ];
  return parts.filter(Boolean).join(' ') || 'No actions.';
}

/** Whether `llms.txt` can link to the screen. */
export const hasOneAddress = ({ path }: Screen): boolean => path !== undefined && !path.includes(ID);

const summaryOf = (contract: UiContract) =>
  `> A web app with ${plural(contract.screens.length, 'screen')} and ${plural(operationsOf(contract).length, 'named action')}. Its pages describe themselves in their attributes, so operate it by name and not by selector.`;

/** `llms.txt`. Only links may follow its first H2, so screens that have no one address come before it. */
export function toLlmsTxt(contract: UiContract, title: string): string {
  const { screens } = contract;
  const linked = screens.filter(hasOneAddress);
  const others = screens.filter((screen) => !hasOneAddress(screen));
  return blocks(
    `# ${escapeMarkdown(title)}`,
    summaryOf(contract),
    others.length > 0 && 'These screens have no single address. `{id}` stands for the id of a record.',
    others.map(
      (screen) => `- ${code(screen.name)}${screen.path ? ` at ${code(screen.path)}` : ''}: ${noteOn(screen)}`,
    ),
    linked.length > 0 && '## Screens',
    linked.map((screen) => `- ${link(screen.name, screen.path ?? '')}: ${noteOn(screen)}`),
  );
}

// The file and the screen have the first two levels of heading.
const renderLine = ({ text, level }: PageLine) =>
  (level ? `${'#'.repeat(Math.min(level + 2, 6))} ` : '') + escapeMarkdown(text);

/** `llms-full.txt`: each screen that `llms.txt` lists, with the text of its page if `texts` has it, by path. */
export function toLlmsFullTxt(contract: UiContract, title: string, texts: Map<string, PageLine[]>): string {
  return blocks(
    `# ${escapeMarkdown(title)}`,
    summaryOf(contract),
    ...toReference(contract).chapters.map((chapter) =>
      renderChapter(
        chapter,
        texts
          .get(chapter.screen.path ?? '')
          ?.map(renderLine)
          .join('\n\n'),
      ),
    ),
  );
}
