import { CliError } from '../cli/CliError.js';
import { defineCommand } from '../cli/command.js';
import { note, plural, print } from '../cli/terminal.js';
import { readContractFile } from '../format/readContractFile.js';
import type { Change } from './change.js';
import { diffContracts } from './diffContracts.js';
import { isFirstRevision } from './revisions.js';

function list(heading: string, changes: Change[]): string[] {
  const lines = changes.map(({ subject, message }) => `  ${subject.join(', ')}: ${message}`);
  return lines.length > 0 ? [`${heading}\n${lines.join('\n')}`] : [];
}

export const command = defineCommand({
  usage: 'diff <old> <new> [options]',
  description: `Explains each change between two files that cortexui scan wrote, and exits with 1 if any is breaking:
a screen, action, id, navigation item, form, field, option or table that was removed or renamed; a field that
became required or read-only, changed its type or takes less; a guard that was weakened. Additions exit with 0.
Changes that can newly stop a caller, such as a stricter guard, are listed apart.`,
  options: { strict: { description: 'Also exit with 1 on a change that may stop a caller' } },
  examples: ['cortexui diff ui-contract.json ui-contract.new.json'],
  async run(operands, { strict }) {
    const [before, after] = operands.length === 2 ? operands.map(readContractFile) : [];
    if (!before || !after) {
      throw new CliError(
        `diff takes two contract files, the old and the new, but got ${operands.length}. See cortexui diff --help.`,
      );
    }

    const changes = diffContracts(before, after);
    const broken = changes.filter((change) => change.breaking);
    const stopping = changes.filter((change) => change.mayStop);
    const others = changes.filter((change) => !change.breaking && !change.mayStop);
    const counts = [
      plural(broken.length, 'breaking change'),
      ...(stopping.length > 0 ? [`${stopping.length} that may stop a caller`] : []),
      `${others.length} compatible`,
    ];
    const parts = [
      ...list('Breaking', broken),
      ...list('May stop a caller', stopping),
      ...list('Compatible', others),
      `${counts.join(', ')}.`,
    ];
    print(changes.length > 0 ? parts.join('\n\n') : 'No changes.');
    if (isFirstRevision(before) !== isFirstRevision(after)) {
      note(
        `${operands[isFirstRevision(before) ? 0 : 1]} does not record ids, navigation, steps, read-only fields, disabled options or AXAG parameters, so these were not compared. Scan again to include them.`,
      );
    }
    return broken.length > 0 || (strict && stopping.length > 0) ? 1 : 0;
  },
});
