import { CliError } from '../cli/CliError.js';
import { defineCommand } from '../cli/command.js';
import { note, plural } from '../cli/terminal.js';
import { outputOption, protectInputs, writeOutput } from '../files/writeOutput.js';
import type { Screen } from '../format/types.js';
import { readSources, sourceOptions } from '../sources/readSources.js';
import { buildContract } from './buildContract.js';

function summarize(screens: Screen[]) {
  const count = (key: 'actions' | 'forms' | 'tables') =>
    screens.reduce((sum, screen) => sum + (screen[key]?.length ?? 0), 0);
  return [
    plural(screens.length, 'screen'),
    plural(count('actions'), 'action'),
    plural(count('forms'), 'form'),
    plural(count('tables'), 'table'),
  ].join(', ');
}

export const command = defineCommand({
  usage: 'scan <url | file | folder>... [options]',
  description: `Records the screens, actions, forms, fields, tables and guards of a UI, with none of its data.
A URL is read in Chromium, with the pages that its navigation items link to. Nothing is clicked.
An HTML file is read with no browser: no script runs and nothing is fetched.`,
  options: { output: outputOption, ...sourceOptions },
  examples: [
    'cortexui scan http://localhost:5173 -o ui-contract.json',
    'cortexui scan dist --exclude /drafts -o ui-contract.json',
  ],
  async run(operands, options) {
    const read = await readSources(operands, options, { contract: true });
    protectInputs(options.output, [...read.visits.map(({ page }) => page), options['storage-state'] ?? '']);
    const { contract, notes } = buildContract(read);
    const { screens } = contract;
    const pages = plural(read.visits.length, 'page');
    if (screens.length === 0) {
      throw new CliError(
        `Found no contract in ${pages}, and wrote nothing. If a script renders the app, give its URL; if it needs a sign-in, add --storage-state.`,
      );
    }

    for (const line of notes) note(line);
    note(`Read ${pages}: ${summarize(screens)}.`);
    writeOutput(options.output, JSON.stringify(contract, null, 2));
    return 0;
  },
});
