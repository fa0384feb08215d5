import { CliError } from '../cli/CliError.js';
import { defineCommand } from '../cli/command.js';
import { plural, print } from '../cli/terminal.js';
import { readContractFile } from '../format/readContractFile.js';
import type { Change } from './change.js';
import { diffContracts } from './diffContracts.js';

function list(heading: string, changes: Change[]): string[] {
  const lines = changes.map(({ subject, message }) => `  ${subject.join(', ')}: ${message}`);
  return lines.length > 0 ? [`${heading}\n${lines.join('\n')}`] : [];
}

export const command = defineCommand({
  usage: 'diff <old> <new>',
  description: `Explains each change between two files that cortexui scan wrote, and exits with 1 if any is breaking:
a screen, action, form, field, option or table that was removed or renamed; a field that became required,
changed its type or takes less; a guard that was weakened. Additions exit with 0.`,
  options: {},
  examples: ['cortexui diff ui-contract.json ui-contract.new.json'],
  async run(operands) {
    const [before, after] = operands.length === 2 ? operands.map(readContractFile) : [];
    if (!before || !after) {
      throw new CliError(
        `diff takes two contract files, the old and the new, but got ${operands.length}. See cortexui diff --help.`,
      );
    }

    const changes = diffContracts(before, after);
    const broken = changes.filter((change) => change.breaking);
    const others = changes.filter((change) => !change.breaking);
    const summary = `${plural(broken.length, 'breaking change')}, ${others.length} compatible.`;
    print(
      changes.length > 0
        ? [...list('Breaking', broken), ...list('Compatible', others), summary].join('\n\n')
        : 'No changes.',
    );
    return broken.length > 0 ? 1 : 0;
  },
});
