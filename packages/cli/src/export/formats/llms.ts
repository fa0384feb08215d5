import { plural } from '../../cli/terminal.js';
import { sorted } from '../../format/order.js';
import { ID, type Screen, type UiContract } from '../../format/types.js';
import { blocks, code, escapeMarkdown, link } from '../markdownText.js';
import { occurrencesOn, operationsOf } from '../operations.js';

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

/** `llms.txt`. Only links may follow its first H2, so screens that have no one address come before it. */
export function toLlmsTxt(contract: UiContract, title: string): string {
  const { screens } = contract;
  const linked = screens.flatMap((screen) =>
    screen.path && !screen.path.includes(ID) ? { screen, path: screen.path } : [],
  );
  const hasLink = new Set(linked.map(({ screen }) => screen));
  const others = screens.filter((screen) => !hasLink.has(screen));
  return blocks(
    `# ${escapeMarkdown(title)}`,
    `> A web app with ${plural(screens.length, 'screen')} and ${plural(operationsOf(contract).length, 'named action')}. Its pages describe themselves in their attributes, so operate it by name and not by selector.`,
    others.length > 0 && 'These screens have no single address. `{id}` stands for the id of a record.',
    others.map(
      (screen) => `- ${code(screen.name)}${screen.path ? ` at ${code(screen.path)}` : ''}: ${noteOn(screen)}`,
    ),
    linked.length > 0 && '## Screens',
    linked.map(({ screen, path }) => `- ${link(screen.name, path)}: ${noteOn(screen)}`),
  );
}
