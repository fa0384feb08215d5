import { click } from '@cortexui/runtime/internal';
import type { Command } from './readCommands.js';

/** How long what a menu holds may take to load, in tries of 50 ms. */
const MOST_TRIES = 60;

interface Context {
  read: () => Command[];
  /** Asks the person, and resolves once the question has left the page. */
  ask: (command: Command) => Promise<boolean>;
}

type Ending = 'ran' | 'declined' | 'gone';

/** Finds the command on the current page. Among duplicates, it must be the same element. */
function findAgain(command: Command, { read }: Context) {
  const matches = read().filter(({ key }) => key === command.key);
  return matches.length > 1 ? matches.find(({ element }) => element === command.element) : matches[0];
}

function press({ element }: Command) {
  // Its progress and any failure show at the control, so the person has to see it.
  element.scrollIntoView?.({ block: 'nearest' });
  click(element);
}

async function openTheWay(command: Command, context: Context): Promise<Ending> {
  const opener = context.read().find((each) => each.element === command.element && !each.isRevealed);
  const opened = opener ? await runCommand(opener, context) : 'gone';
  if (opened !== 'ran') return opened;

  let shown: Command | undefined = command;
  for (let tries = 0; shown?.isRevealed && tries < MOST_TRIES; tries++) {
    await new Promise((resolve) => setTimeout(resolve, tries && 50));
    shown = findAgain(command, context);
  }
  const ending = shown && !shown.isRevealed ? await runCommand(command, context) : 'gone';
  if (ending !== 'ran' && command.element.matches('[aria-expanded=true]')) click(command.element);
  return ending;
}

/**
 * Runs a command as the person's own click. It is not an agent's call: `source` is `user`, and the app's `allow` and rate
 * limits are not consulted. But a few letters and Enter are easier to get wrong than a click, so a guarded one asks.
 */
export async function runCommand(listed: Command, context: Context): Promise<Ending> {
  const command = findAgain(listed, context);
  if (!command) return 'gone';
  if (command.isRevealed) return openTheWay(command, context);

  // A control that opens a dialog, as `ConfirmButton` does, asks for itself.
  if (command.isGuarded && !command.element.matches('[aria-haspopup=dialog]')) {
    // An open menu lies outside its row, so the row's name comes from the list.
    if (!(await context.ask({ ...command, record: listed.record }))) return 'declined';
    if (findAgain(command, context)?.element !== command.element) return 'gone';
  }
  press(command);
  return 'ran';
}
