import { storageStateOption } from '../browser/openBrowser.js';
import { CliError } from '../cli/CliError.js';
import { defineCommand, oneOf, type ExitCode } from '../cli/command.js';
import { importPeer } from '../cli/importPeer.js';
import { showProgress } from '../cli/progress.js';
import { note, plural, print } from '../cli/terminal.js';
import { configOption, isUrl, readConfig, targetsOf } from '../config/readConfig.js';
import { dialects, providers } from '../config/types.js';
import { readJsonc } from '../files/readJsonc.js';
import { outputOption, protectInputs, writeOutput } from '../files/writeOutput.js';
import { askModel } from './ai/askModel.js';
import { connect } from './ai/connect.js';
import { proposalsOf, type Plan } from './plan.js';
import { planReport } from './planReport.js';
import { planSources } from './planSources.js';
import { addRejections, REJECTIONS_FILE } from './rejections.js';
import { formats, summaryOf, toText } from './report/formats.js';
import { review } from './review.js';
import type { ApplyOptions, SkippedFile } from './types.js';
import { writePlan } from './writePlan.js';

function formatOf(format: string | undefined, output: string | undefined) {
  const named = format ?? (output && (/\.(md|html)$/i.exec(output)?.[1] ?? 'json'));
  return named ? oneOf('--format', named.replace(/^markdown$/i, 'md'), ['json', 'md', 'html']) : undefined;
}

function finish(skipped: SkippedFile[]): ExitCode {
  for (const { path, reason } of skipped) note(`Skipped ${path}: ${reason}.`);
  return skipped.length > 0 ? 1 : 0;
}

const acceptedIn = (plan: Plan): Plan => ({
  ...plan,
  files: plan.files.map((file) => ({ ...file, items: file.items.filter(({ proposal }) => proposal.accept) })),
});

function printDiffs(plan: Plan) {
  if (proposalsOf(plan).length > 0) print(`${toText(plan)}\n`);
}

async function apply(plan: Plan, options: ApplyOptions): Promise<ExitCode> {
  const { written, skipped } = await writePlan(plan, options, showProgress('Writing'));
  const count = `${plural(
    written.reduce((sum, { elements }) => sum + elements, 0),
    'element',
  )} in ${plural(written.length, 'file')}`;
  const backups = written.filter(({ backup }) => backup).length;
  note(options.dryRun ? `Would annotate ${count}. Nothing was written.` : `Annotated ${count}.`);
  if (written.length > 0 && !options.dryRun)
    note('Lines may have grown: run your formatter, if you use one.');
  if (backups > 0) note(`Kept a .bak beside ${plural(backups, 'file')} that git could not restore.`);
  return finish(skipped);
}

export const command = defineCommand({
  usage: 'annotate [file | folder | url]... [options]',
  description: `Proposes a contract for the buttons, links, forms, fields and tables in HTML, JSX and TSX, and inserts the
attributes that you accept. In a terminal it asks about each. A URL gives a report only. With no target it takes
the config's. Exits with 1 if a file had to be skipped.`,
  options: {
    yes: { short: 'y', description: 'Write the confident proposals without asking' },
    'dry-run': { description: 'Show the changes, and write none' },
    format: { value: 'format', description: 'Write a report: json, md or html' },
    output: outputOption,
    from: { value: 'file', description: 'Write the accepted proposals of a JSON report' },
    dialect: { value: 'name', description: 'The attributes to write: data-ai (default) or axag' },
    domain: { value: 'hint', description: 'What the app is about, such as ecommerce, or its record types' },
    'no-backup': { description: 'Keep no .bak of a file that git does not have' },
    ai: { description: 'Ask a model about the unsure elements. All that is sent is printed' },
    'ai-provider': { value: 'name', description: 'openai (default) or anthropic' },
    'ai-model': { value: 'name', description: 'The model to ask' },
    config: configOption,
    'storage-state': storageStateOption,
  },
  examples: [
    'cortexui annotate src',
    'cortexui annotate src --yes',
    'cortexui annotate src --format json -o proposals.json',
    'cortexui annotate --from proposals.json',
  ],
  async run(operands, options) {
    const { yes, from, output, 'dry-run': dryRun } = options;
    const writing = { dryRun, backup: !options['no-backup'] };
    const dialect = options.dialect === undefined ? undefined : oneOf('--dialect', options.dialect, dialects);
    const format = formatOf(options.format, output);
    if (from !== undefined) {
      if (operands.length > 0 || format || options.ai) {
        throw new CliError(
          '--from applies a report, which names its own files. Give it no target, --format, -o or --ai.',
        );
      }
      const report = readJsonc(from);
      const plan = await planReport(report, from);
      plan.dialect = dialect ?? plan.dialect;
      if (dryRun) printDiffs(plan);
      return apply(plan, writing);
    }

    const found = readConfig(operands, options.config);
    const config = { ...found, dialect: dialect ?? found.dialect, domain: options.domain ?? found.domain };
    const all = targetsOf(operands, config);
    // A config may list the running app for validate, beside the source.
    const targets = operands.length === 0 && !all.every(isUrl) ? all.filter((target) => !isUrl(target)) : all;
    const hasUrl = targets.some(isUrl);
    if (hasUrl && yes)
      throw new CliError(
        'A URL gives a report only, so --yes has nothing to write to. Give the folder of its source.',
      );
    if (!options.ai && (options['ai-provider'] ?? options['ai-model'])) {
      throw new CliError('--ai-provider and --ai-model need --ai, without which nothing is sent. Add it.');
    }
    const provider = oneOf(
      '--ai-provider',
      options['ai-provider'] ?? config.ai?.provider ?? 'openai',
      providers,
    );
    // The config's model applies only if the config's provider is the one in use.
    const usual = provider === (config.ai?.provider ?? 'openai') ? config.ai?.model : undefined;
    const model = options.ai ? await connect(provider, options['ai-model'] ?? usual) : undefined;
    const asks = !yes && !dryRun && !format && !hasUrl && process.stdin.isTTY && process.stdout.isTTY;
    const clack = asks
      ? await importPeer('@clack/prompts', 'Reviewing in a terminal', () => import('@clack/prompts'))
      : undefined;

    const plan = await planSources(targets, config, {
      storageState: options['storage-state'],
      onProgress: showProgress('Reading'),
    });
    protectInputs(output, [...targets, ...plan.files.map(({ path }) => path)]);
    if (model) await askModel(model, plan, config.domain);
    if (format) writeOutput(output, formats[format](plan));
    else if (yes ? dryRun : !clack) printDiffs(yes ? acceptedIn(plan) : plan);
    note(summaryOf(plan));
    if (plan.files.length === 0) return finish(plan.skipped);

    if (clack) {
      const rejected = await review(clack, plan);
      const status = await apply(plan, writing);
      if (rejected.length > 0) {
        addRejections(config, rejected);
        note(`Listed ${plural(rejected.length, 'rejected element')} in ${REJECTIONS_FILE}.`);
      }
      return status;
    }
    if (yes) {
      const status = await apply(plan, writing);
      if (proposalsOf(plan).some(({ accept }) => !accept))
        note('To review the unsure ones, run annotate in a terminal without --yes.');
      return status;
    }
    if (!format && !hasUrl)
      note('Nothing was written. Review them in a terminal, or add --yes to write the confident ones.');
    return finish(plan.skipped);
  },
});
