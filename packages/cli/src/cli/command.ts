import { parseArgs } from 'node:util';
import { CliError } from './CliError.js';
import { columns, print } from './terminal.js';

/** 0: fine. 1: there are findings. A command that cannot run throws a `CliError`, which gives 2. */
export type ExitCode = 0 | 1;

export interface Option {
  description: string;
  /** What `--help` calls its value, such as `file`. An option without one is a switch. */
  value?: string;
  short?: string;
  /** Whether it may be given several times. */
  multiple?: true;
}

type Values<Options> = {
  [Name in keyof Options]?: Options[Name] extends { value: string }
    ? Options[Name] extends { multiple: true }
      ? string[]
      : string
    : boolean;
};

interface Definition<Options> {
  /** What follows `cortexui`, such as `diff <old> <new>`. */
  usage: string;
  description: string;
  options: Options;
  /** Whole command lines. */
  examples: string[];
  run(operands: string[], options: Values<Options>): Promise<ExitCode>;
}

/** Takes the arguments after the command's name. */
export type Command = (args: string[]) => Promise<ExitCode>;

type AnyOptions = Record<string, Option>;

function helpOf({ usage, description, examples }: Omit<Definition<unknown>, 'run'>, options: AnyOptions) {
  const rows = Object.entries(options).map(([name, { short, value, description: text }]) => [
    `${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`,
    text,
  ]);
  return [
    `Usage: cortexui ${usage}`,
    description,
    `Options:\n${columns(rows)}`,
    `Example${examples.length > 1 ? 's' : ''}:\n${examples.map((line) => `  ${line}`).join('\n')}`,
  ].join('\n\n');
}

function parse(args: string[], options: AnyOptions, command: string) {
  const config = Object.fromEntries(
    Object.entries(options).map(([name, { value, short, multiple = false }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), multiple, ...(short && { short }) },
    ]),
  );
  // Not strict, since Node's own messages name no fix.
  const parsed = parseArgs({ args, options: config, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const option = Object.hasOwn(options, name) ? options[name] : undefined;
    const seeHelp = `See cortexui ${command} --help.`;
    if (!option) throw new CliError(`${command} has no option ${rawName}. ${seeHelp}`);
    if (!option.value && value !== undefined) throw new CliError(`${rawName} takes no value. ${seeHelp}`);
    if (option.value && (!value || (!inlineValue && /^-./.test(value)))) {
      throw new CliError(`${rawName} needs a value: ${rawName} <${option.value}>. ${seeHelp}`);
    }
  }
  return parsed;
}

/** Gives a command its parsing of options and its `--help`. */
export function defineCommand<const Options extends AnyOptions>(definition: Definition<Options>): Command {
  const options = { ...definition.options, help: { short: 'h', description: 'Show this help' } };
  return async (args) => {
    const { values, positionals } = parse(args, options, definition.usage.replace(/ .*/s, ''));
    if (!values.help) return definition.run(positionals, values as Values<Options>);
    print(helpOf(definition, options));
    return 0;
  };
}

/** The value of an option that takes one of a few words, in any letter case. */
export function oneOf<Word extends string>(option: string, text: string, words: readonly Word[]): Word {
  const word = words.find((each) => each.toLowerCase() === text.trim().toLowerCase());
  if (word) return word;
  throw new CliError(`${option} cannot be ${JSON.stringify(text)}. Use one of ${words.join(', ')}.`);
}

/** The value of an option that takes a count. */
export function countOf(option: string, text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text.trim())) return Number(text);
  throw new CliError(`${option} cannot be ${JSON.stringify(text)}. Give a whole number, 1 or more.`);
}
