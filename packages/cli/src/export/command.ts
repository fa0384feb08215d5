import { basename } from 'node:path';
import { CliError } from '../cli/CliError.js';
import { defineCommand, oneOf } from '../cli/command.js';
import { columns, note } from '../cli/terminal.js';
import { outputOption, protectInputs, writeOutput } from '../files/writeOutput.js';
import { readContractOrManifest } from '../format/readContractFile.js';
import type { UiContract } from '../format/types.js';
import type { PageLine } from '../page/text.js';
import { sourceOptions } from '../sources/readSources.js';
import { toAgentsJson } from './formats/agentsJson.js';
import { toAxagManifest } from './formats/axag.js';
import { toHtml } from './formats/html.js';
import { toInstructions } from './formats/instructions.js';
import { toLlmsFullTxt, toLlmsTxt } from './formats/llms.js';
import { toMarkdown } from './formats/markdown.js';
import { toToolRegistry } from './formats/tools.js';
import { leftOutOf } from './leftOut.js';
import { readPageTexts } from './readPageTexts.js';

type Writer = (contract: UiContract, title: string, texts: Map<string, PageLine[]>) => string | object;

const formats = {
  axag: [toAxagManifest, 'The AXAG manifest'],
  tools: [toToolRegistry, 'The AXAG tool registry'],
  llms: [toLlmsTxt, 'llms.txt: the screens, with their links and actions'],
  'llms-full': [toLlmsFullTxt, 'llms-full.txt: each screen in full, with its text if --pages is given'],
  'agents-json': [toAgentsJson, 'agents.json: the forms that have an HTTP endpoint'],
  instructions: [
    toInstructions,
    'agent-instructions.md: what needs a person, is limited or is safe to retry',
  ],
  markdown: [toMarkdown, 'A reference of the UI for people'],
  html: [toHtml, 'The same as one self-contained page, with coverage and risk at a glance'],
} satisfies Record<string, [Writer, string]>;

const names = Object.keys(formats) as (keyof typeof formats)[];

export const command = defineCommand({
  usage: 'export <ui-contract.json | AXAG manifest> --to <format> [options]',
  description: `Writes a file that cortexui scan wrote, or an AXAG manifest, in another format. It names what the format cannot hold.

Formats:
${columns(names.map((name) => [name, formats[name][1]]))}`,
  options: {
    to: { value: 'format', description: 'One of the formats above' },
    output: outputOption,
    title: { value: 'text', description: 'The name of the app, for headings (default "Web app")' },
    pages: {
      value: 'url | folder',
      multiple: true,
      description: 'For llms-full: where to read the text of the pages. May be repeated',
    },
    ...sourceOptions,
  },
  examples: [
    'cortexui export ui-contract.json --to axag -o public/axag-manifest.json',
    'cortexui export ui-contract.json --to html --title "Back office" -o ui-reference.html',
  ],
  async run(operands, { to, output, title = 'Web app', pages, ...reading }) {
    const [path] = operands;
    if (path === undefined || operands.length > 1) {
      throw new CliError(
        `export takes one contract file, but got ${operands.length}. See cortexui export --help.`,
      );
    }
    if (to === undefined) throw new CliError(`Say which format to write, with --to ${names.join(' | ')}.`);
    const format = oneOf('--to', to, names);
    if (pages && format !== 'llms-full')
      throw new CliError('--pages is only for --to llms-full. Leave it out.');
    protectInputs(output, operands);

    const { contract, isManifest, notes } = readContractOrManifest(path);
    const texts =
      format === 'llms-full'
        ? await readPageTexts(contract, pages, reading, output)
        : new Map<string, PageLine[]>();
    const write: Writer = formats[format][0];
    const result = write(contract, format === 'tools' && isManifest ? basename(path) : title, texts);
    for (const line of [...notes, ...leftOutOf(format, contract)]) note(line);
    writeOutput(output, typeof result === 'string' ? result : JSON.stringify(result, null, 2));
    return 0;
  },
});
