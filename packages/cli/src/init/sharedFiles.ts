import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { CliError } from '../cli/CliError.js';
import type { Dialect } from '../config/types.js';
import { lineEndingOf, type Edit } from '../files/editBytes.js';
import { parseJsonc } from '../files/readJsonc.js';

// What init adds to files that hold other things too. Each function gives no edit if the file has it already.

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Puts an item first in a JSON object or array, where no comment or trailing comma is in its way. */
function prepend(container: Node, item: string, text: string): Edit {
  const at = container.offset + 1;
  const [first] = container.children ?? [];
  const lineBreak = /(\r\n?|\n)[ \t]*$/.exec(text.slice(at, first?.offset ?? at))?.[0];
  return insert(at, first ? `${lineBreak ?? ''}${item},${lineBreak ? '' : ' '}` : item);
}

/** Adds a file to `html.customData` in VS Code's settings. */
export function addCustomData(path: string, text: string, dataFile: string): Edit | undefined {
  const root = parseJsonc(path, text);
  const item = JSON.stringify(dataFile);
  const setting = `"html.customData": [${item}]`;
  const end = lineEndingOf(text);
  if (!root) return insert(text.length, `${text.trim() ? end : ''}{${end}  ${setting}${end}}${end}`);
  const list = findNodeAtLocation(root, ['html.customData']);
  if (root.type !== 'object' || (list && list.type !== 'array')) {
    throw new CliError(
      `${path} is not an object with a list in "html.customData". Add ${item} to that list yourself.`,
    );
  }
  if (!list) return prepend(root, root.children?.length ? setting : `${end}  ${setting}${end}`, text);
  return list.children?.some(({ value }) => String(value).replace(/^\.\//, '') === dataFile)
    ? undefined
    : prepend(list, item, text);
}

const [START, END] = ['<!-- cortexui:start -->', '<!-- cortexui:end -->'];

const ADVICE: Record<Dialect, string> = {
  'data-ai': `- Give a button \`data-ai-action\` (a stable name such as \`refund-order\`), \`data-ai-action-type\` and \`data-ai-risk\`.
- Whatever deletes, pays or cannot be undone gets \`data-ai-risk="high"\`, so that an agent must ask a person first.`,
  axag: `- Give a button \`axag-intent\` (a stable name such as \`order.refund\`), \`axag-entity\`, \`axag-action-type\` and \`axag-risk-level\`.
- Whatever deletes, pays or cannot be undone gets \`axag-risk-level="high"\` and \`axag-confirmation-required="true"\`.`,
};

const sectionOf = (dialect: Dialect) => `${START}

## UI contract

Agents and tests operate this app's UI by the names in its \`${dialect}-*\` attributes. Renaming one breaks them.

CortexUI's components write these attributes themselves. If the app uses them, follow the \`llms.txt\` in their package,
under \`node_modules\`. For any other markup:

${ADVICE[dialect]}
- In a list, give each row its entity and \`data-ai-entity-id\`. Mark secrets \`data-ai-sensitive\`.
- To annotate new markup, run \`npx --no -- cortexui annotate -o proposals.json\`, correct each proposal and set its
  \`accept\`, then run \`npx --no -- cortexui annotate --from proposals.json\` and delete the file.
- Run \`npx --no -- cortexui validate\` before you finish.

${END}`;

/** Adds our section to the end of an `AGENTS.md`. With `force`, an older one is replaced where it is. */
export function addAgentsSection(text: string, dialect: Dialect, force: boolean): Edit | undefined {
  const lineEnd = lineEndingOf(text);
  const section = sectionOf(dialect).replaceAll('\n', lineEnd);
  const start = text.indexOf(START);
  if (start < 0) {
    const gap = text.trim() === '' ? '' : /[\r\n]$/.test(text) ? lineEnd : lineEnd + lineEnd;
    return insert(text.length, gap + section + lineEnd);
  }
  const end = text.indexOf(END, start) + END.length;
  return force && end > start + END.length && text.slice(start, end) !== section
    ? { start, end, text: section }
    : undefined;
}
