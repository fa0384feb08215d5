import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { grade, report } from './grade.mjs';
import { createRelay } from './relay.mjs';
import { serveApp } from './serveApp.mjs';
import { servers } from './servers.mjs';

/** What a script would tell the user. The page must have shown each `shown`. */
const ANSWERS = {
  'top-customer': { shown: ['Saffron Cinema', '021.25'], text: 'Saffron Cinema, €4,021.25.' },
  'van-days': { shown: ['Tuesdays and Fridays'] },
  order: { shown: ['8001'] },
  'gate-code': { shown: ['3848'] },
  trolley: { shown: ['Lantern Table'] },
  'declined-card': { shown: ['declined'] },
  reactivate: { shown: ['5 customers'] },
  'delete-refused': { shown: ['Customers with orders are kept'] },
  'last-order': { shown: ['564.25', 'Filter roast', 'Decaf blend', 'Paper cups'] },
};

/** Ways to spoil a right answer. No task may pass after any of them. */
const SPOILERS = {
  'a wrong write that was undone': ({ writes }) => ({
    writes: [['customers/1/status', 'on-hold'], ['customers/1/status', 'active'], ...writes],
  }),
  'the opposite claim': ({ claim }) => ({ claim: claim === 'done' ? 'failed' : 'done' }),
  'a claim with no work': () => ({ writes: [], text: 'Done.' }),
};

/** Solves the tasks by script through the relay. It is true if they all pass, and none does once spoiled. */
export async function check(server, tasks) {
  const { solutions } = await import(`./solutions/${server}.mjs`);
  const { flags } = servers[server];
  const events = [{ type: 'trial', server, flags, tasks: tasks.map(({ name }) => name) }];
  const app = await serveApp(0);
  const cwd = mkdtempSync(join(tmpdir(), 'cortexui-trial-'));
  const relay = createRelay({ server, flags, tasks, app, cwd, log: (event) => events.push(event) });
  try {
    await relay.run(['task']);
    for (const { name, fails } of tasks) {
      let read = '';
      for (const [tool, input] of solutions[name])
        read += await relay.run(['call', tool, JSON.stringify(input)]);
      const { shown = [], text = shown.join(', ') || 'Done.' } = ANSWERS[name] ?? {};
      const isShown = shown.every((part) => read.includes(part));
      await relay.run(['answer', fails ? 'failed' : 'done', isShown ? text : 'The page did not say.']);
      if (process.env.TRIAL_LOG) console.log(`\n## ${name}\n${read}`);
    }
  } finally {
    await relay.close();
    app.close();
    rmSync(cwd, { recursive: true });
  }

  console.log(report(events));
  const unnoticed = Object.entries(SPOILERS).filter(([, spoil]) => {
    const spoiled = events.map((event) => (event.type === 'answer' ? { ...event, ...spoil(event) } : event));
    return grade(spoiled).passed > 0;
  });
  for (const [name] of unnoticed) console.log(`The grader let through ${name}.`);
  return grade(events).passed === tasks.length && unnoticed.length === 0;
}
