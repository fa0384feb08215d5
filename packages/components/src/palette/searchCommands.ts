import { fold, hasWords, wordsOf } from '../search/words.js';
import type { Command } from './readCommands.js';

/** The commands that have every word of a query. The more words in a command's label, the earlier it comes. */
export function searchCommands(commands: Command[], query: string): Command[] {
  const terms = wordsOf(query);
  return commands
    .flatMap((command) => {
      const label = fold(command.label);
      const all = `${label} ${fold([command.record, command.words, command.action.description].join(' '))}`;
      if (!hasWords(all, terms)) return [];
      const score = terms.reduce(
        (sum, term) => sum + (label.startsWith(term) ? 2 : Number(label.includes(term))),
        0,
      );
      return { command, score };
    })
    .toSorted((a, b) => b.score - a.score)
    .map(({ command }) => command);
}
