import { CliError } from '../cli/CliError.js';
import { defineCommand, oneOf } from '../cli/command.js';
import { columns } from '../cli/terminal.js';
import { outputOption, protectInputs, writeOutput } from '../files/writeOutput.js';
import { readContractFile } from '../format/readContractFile.js';
import type { UiContract } from '../format/types.js';
import { toAgentsJson } from './formats/agentsJson.js';
import { toAxagManifest } from './formats/axag.js';
import { toHtml } from './formats/html.js';
import { toInstructions } from './formats/instructions.js';
import { toLlmsTxt } from './formats/llms.js';
import { toMarkdown } from './formats/markdown.js';
import { toToolRegistry } from './formats/tools.js';

const formats = {
  axag: [toAxagManifest, 'The AXAG manifest'],
  tools: [toToolRegistry, 'The AXAG tool registry'],
  llms: [toLlmsTxt, 'llms.txt: the screens, with their links and actions'],
  'agents-json': [toAgentsJson, 'agents.json: the forms that have an HTTP endpoint'],
  instructions: [
    toInstructions,
    'agent-instructions.md: what needs a person, is limited or is safe to retry',
  ],
  markdown: [toMarkdown, 'A reference of the UI for people'],
  html: [toHtml, 'The same as one self-contained page, with coverage and risk at a glance'],
} satisfies Record<string, [(contract: UiContract, title: string) => string | object, string]>;

const names = Object.keys(formats) as (keyof typeof formats)[];

export const command = defineCommand({
  usage: 'export <ui-contract.json> --to <format> [options]',
  description: `Writes a file that cortexui scan wrote in another format.

Formats:
${columns(names.map((name) => [name, formats[name][1]]))}`,
  options: {
    to: { value: 'format', description: 'One of the formats above' },
    output: outputOption,
    title: { value: 'text', description: 'The name of the app, for headings (default "Web app")' },
  },
  examples: [
    'cortexui export ui-contract.json --to axag -o public/axag-manifest.json',
    'cortexui export ui-contract.json --to html --title "Back office" -o ui-reference.html',
  ],
  async run(operands, { to, output, title = 'Web app' }) {
    const [path] = operands;
    if (path === undefined || operands.length > 1) {
      throw new CliError(
        `export takes one contract file, but got ${operands.length}. See cortexui export --help.`,
      );
    }
    if (to === undefined) throw new CliError(`Say which format to write, with --to ${names.join(' | ')}.`);
    const [write] = formats[oneOf('--to', to, names)];
    protectInputs(output, operands);

    const result = write(readContractFile(path), title);
    writeOutput(output, typeof result === 'string' ? result : JSON.stringify(result, null, 2));
    return 0;
  },
});
