import { axagLevels, type AxagLevel } from '@cortexui/contract/internal';
import { defineCommand, oneOf } from '../cli/command.js';
import { note, print } from '../cli/terminal.js';
import { buildContract } from '../scan/buildContract.js';
import { readSources, sourceOptions } from '../sources/readSources.js';
import { checkManifest, readManifest } from './checkManifest.js';
import { toReport, toText } from './report.js';

/** AXAG's own command line calls the levels A, AA and AAA. */
function toLevel(text: string): AxagLevel {
  const grade = ['A', 'AA', 'AAA'].indexOf(text.trim().toUpperCase());
  return axagLevels[grade] ?? oneOf('--level', text, axagLevels);
}

export const command = defineCommand({
  usage: 'validate <url | file | folder>... [options]',
  description: `Runs the rules of validateAIContract on each page, and AXAG's rules on AXAG markup. Reports the share of
controls that have a contract. Exits with 1 on an error, or if there is nothing to check.`,
  options: {
    level: { value: 'level', description: 'The AXAG level to reach: basic (default), intermediate or full' },
    strict: { description: 'Fail on warnings too' },
    format: { value: 'format', description: 'text (default) or json' },
    manifest: { value: 'file', description: 'Check that this AXAG manifest still matches the pages' },
    'custom-role': { value: 'name', multiple: true, description: 'A further valid role. May be repeated' },
    'custom-attribute': {
      value: 'name',
      multiple: true,
      description: 'An attribute of your own. May be repeated',
    },
    ...sourceOptions,
  },
  examples: [
    'cortexui validate http://localhost:5173 --strict',
    'cortexui validate dist --level intermediate --format json',
  ],
  async run(operands, options) {
    const level = toLevel(options.level ?? 'basic');
    const format = oneOf('--format', options.format ?? 'text', ['text', 'json']);
    const manifest = options.manifest === undefined ? undefined : readManifest(options.manifest);
    const read = await readSources(operands, options, {
      contract: manifest !== undefined,
      check: {
        level,
        customRoles: options['custom-role'] ?? [],
        customAttributes: options['custom-attribute'] ?? [],
      },
    });

    const checks = read.visits.flatMap(({ check }) => check ?? []);
    const pages = read.visits.map(({ page, check }) => ({ page, findings: check?.findings ?? [] }));
    if (manifest)
      pages.push({
        page: options.manifest ?? '',
        findings: checkManifest(manifest, buildContract(read).contract),
      });
    if (options.level && !checks.some(({ axag }) => axag > 0))
      note('No page has AXAG markup, so --level changes nothing.');

    const report = toReport({
      checks,
      findings: pages.flatMap(({ page, findings }) => findings.map((finding) => ({ page, ...finding }))),
      incomplete: read.incomplete,
      strict: options.strict ?? false,
    });
    print(format === 'json' ? JSON.stringify(report, null, 2) : toText(report));
    return report.valid ? 0 : 1;
  },
});
