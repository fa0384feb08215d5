import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { grade, report } from './grade.mjs';
import { servers } from './servers.mjs';
import { tasks } from './tasks.mjs';

const USAGE = `Usage: node bench/trial/run.mjs <command>

  start <cortexui|playwright> <folder> <transcript> [options] [-- <the server's flags>]
      --port <n>       The app's port. By default, any free one
      --only <a,b>     Only these tasks
      --no-scripts     Hide the peer's tools that run a script
  grade <transcript> [<the peer's transcript>]
  show <transcript>    Print it for reading
  check <cortexui|playwright>
                       Solve the tasks by script, and see that the grader tells right from wrong`;

function fail(message) {
  console.error(message);
  process.exit(2);
}

const read = (file) =>
  existsSync(file)
    ? readFileSync(file, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
    : fail(`There is no transcript at ${file}.`);

const end = process.argv.includes('--') ? process.argv.indexOf('--') : undefined;
const {
  positionals: [command, ...operands],
  values,
} = parseArgs({
  args: process.argv.slice(2, end),
  allowPositionals: true,
  options: { port: { type: 'string' }, only: { type: 'string' }, 'no-scripts': { type: 'boolean' } },
});
const names = tasks.map(({ name }) => name);
const only = values.only?.split(',') ?? names;
if (only.some((name) => !names.includes(name))) fail(`--only takes some of: ${names.join(',')}`);
const chosen = tasks.filter(({ name }) => only.includes(name));

if (command === 'start' && operands.length === 3 && Object.hasOwn(servers, operands[0])) {
  const [server, folder, transcript] = operands;
  if (existsSync(transcript))
    fail(`${transcript} exists already. Give another name, so that it is not lost.`);
  const flags = end ? process.argv.slice(end + 1) : servers[server].flags;
  const { start } = await import('./start.mjs');
  const port = Number(values.port ?? 0);
  await start({ server, flags, folder, transcript, port, tasks: chosen, noScripts: values['no-scripts'] });
  console.log(report(read(transcript)));
} else if (command === 'grade' && operands.length > 0) {
  const trials = operands.map(read);
  console.log(trials.map(report).join('\n\n'));
  const [ours, peer] = trials.map(grade);
  const ratio = (key) => (ours[key] / peer[key]).toFixed(2);
  if (peer)
    console.log(
      `\nCalls ${ratio('calls')}x, tokens ${ratio('tokens')}x (${ratio('tokensApart')}x with a list for each task)`,
    );
} else if (command === 'show' && operands.length === 1) {
  for (const { type, name, input, claim, text } of read(operands[0]).slice(1)) {
    console.log(`\n## ${[type, name, JSON.stringify(input), claim].filter(Boolean).join(' ')}\n${text}`);
  }
} else if (command === 'check' && Object.hasOwn(servers, operands[0])) {
  const { check } = await import('./check.mjs');
  process.exitCode = (await check(operands[0], chosen)) ? 0 : 1;
} else {
  fail(USAGE);
}
