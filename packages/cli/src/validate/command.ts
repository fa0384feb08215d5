import { CliError } from '../cli/CliError.js';
import { defineCommand, oneOf } from '../cli/command.js';
import { note, print } from '../cli/terminal.js';
import { configOption, isUrl, readConfig, targetsOf, toLevel } from '../config/readConfig.js';
import { buildContract } from '../scan/buildContract.js';
import { readSources, sourceOptions } from '../sources/readSources.js';
import { checkManifest, readManifest } from './checkManifest.js';
import { checkSources } from './checkSources.js';
import { toReport, toText } from './report.js';

export const command = defineCommand({
  usage: 'validate [url | file | folder]... [options]',
  description: `Runs the rules of validateAIContract on each page and each JSX or TSX file, and AXAG's rules on AXAG markup.
Reports the share of controls that have a contract. With no target it takes the config's. Exits with 1 on an error,
or if there is nothing to check.`,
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
    config: configOption,
    ...sourceOptions,
  },
  examples: [
    'cortexui validate src',
    'cortexui validate http://localhost:5173 --strict',
    'cortexui validate dist --level intermediate --format json',
  ],
  async run(operands, options) {
    const config = readConfig(operands, options.config);
    const targets = targetsOf(operands, config);
    if (targets.length === 0) {
      throw new CliError(
        'Give a URL, a file or a folder to check, such as src. Or run cortexui init, which writes the targets into a config.',
      );
    }
    const level = options.level === undefined ? toLevel(config.level) : toLevel(options.level, '--level');
    const format = oneOf('--format', options.format ?? 'text', ['text', 'json']);
    const manifest = options.manifest === undefined ? undefined : readManifest(options.manifest);
    const rules = {
      level,
      customRoles: [...(config.customRoles ?? []), ...(options['custom-role'] ?? [])],
      customAttributes: [...(config.customAttributes ?? []), ...(options['custom-attribute'] ?? [])],
    };
    const { components } = config;
    const sources = await checkSources(targets, config, {
      ...rules,
      components,
      exclude: options.exclude ?? [],
    });
    if (manifest && sources.pages.length === 0) {
      throw new CliError(
        '--manifest is compared with rendered pages, not with JSX. Add the URL of the running app.',
      );
    }
    const reading = { ...(sources.pages.every(isUrl) && config.crawl), ...options };
    const read =
      sources.pages.length > 0
        ? await readSources(sources.pages, reading, { contract: manifest !== undefined, check: rules })
        : { visits: [], incomplete: false };

    const checks = read.visits.flatMap(({ check }) => check ?? []);
    const pages = read.visits.map(({ page, check }) => ({ page, findings: check?.findings ?? [] }));
    if (manifest)
      pages.push({
        page: options.manifest ?? '',
        findings: checkManifest(manifest, buildContract(read).contract),
      });
    if (options.level && ![...checks, ...sources.checked].some(({ axag }) => axag > 0))
      note('No page has AXAG markup, so --level changes nothing.');

    const report = toReport({
      checks,
      sources: sources.checked,
      findings: [
        ...sources.checked.flatMap(({ findings }) => findings),
        ...pages.flatMap(({ page, findings }) => findings.map((finding) => ({ page, ...finding }))),
      ],
      incomplete: read.incomplete,
      strict: options.strict ?? config.strict ?? false,
    });
    print(format === 'json' ? JSON.stringify(report, null, 2) : toText(report));
    return report.valid ? 0 : 1;
  },
});
