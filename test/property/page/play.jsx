import { installCortexUIRuntime } from '@cortexui/runtime';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { App } from './App.jsx';
import { sleep } from './clock.js';
import { createServer } from './server.js';

/** The steps of a call, and the one write that they ask for. */
function toSteps({ kind, record }, number, hands) {
  const profile = { city: `City ${number}`, pin: `s3cret-${number}` };
  const onRow = (action) => ({ trigger: { action, entityId: record } });
  const note = { note: `Note ${number}` };
  const search = { fill: null, values: { q: record } };
  return {
    'archive-found': [[search, { trigger: 'people-select-all' }, { trigger: 'archive' }], 'archive', record],
    'archive-selected': [[{ trigger: 'people-select-all' }, { trigger: 'archive' }], 'archive'],
    star: [[onRow('star')], 'star', record],
    remove: [[onRow('remove')], 'remove', record],
    save: [[{ submit: 'profile', values: profile }], 'save', hands.record, profile],
    'save-in-dialog': [[onRow('edit'), { submit: 'edit-profile', values: profile }], 'save', record, profile],
    autosave: [[{ fill: 'notes', values: note }], 'autosave', hands.record, note],
  }[kind];
}

function meddle({ kind, record }, hands, server) {
  // Nobody reaches past a modal.
  if (document.querySelector('dialog[open]')) return;
  const press = (selector) => document.querySelector(selector)?.click();
  const { actor } = server;
  server.actor = 'person';
  if (kind === 'select') press(`[data-select=${record}],tr[data-ai-entity-id=${record}] [role=checkbox]`);
  if (kind === 'select-everything') press('[data-ai-action=people-select-all-pages]');
  if (kind === 'star') press(`[data-star=${record}]`);
  if (kind === 'open') hands.open(record);
  if (kind === 'refresh') hands.refresh();
  server.actor = actor;
}

/** Plays a scenario. It gives what each call asked for, what it was told, and what the server really did. */
export async function play({ app, answers, calls }) {
  const server = createServer(answers);
  const hands = {};
  const crashes = [];
  const onUncaughtError = (error) => crashes.push(String(error.stack));
  const root = createRoot(document.body.appendChild(document.createElement('div')), { onUncaughtError });
  const played = [];
  const told = [];
  const runtime = installCortexUIRuntime(window, {
    allow: app.hasPolicy ? (request) => sleep(told.push(request) && 20).then(() => true) : undefined,
    async confirm(request) {
      const { thinks, agrees, yeses } = played.at(-1);
      const { selection } = hands;
      told.push(request);
      await sleep(thinks);
      if (agrees) yeses.push({ ...request, selection });
      return agrees;
    },
  });

  try {
    flushSync(() => root.render(<App app={app} server={server} hands={hands} />));
    await sleep(1);
    for (const [number, [call, meddlings]] of calls.entries()) {
      const [steps, operation, target, values] = toSteps(call, number, hands);
      const entry = { ...call, number, steps, operation, target, values, yeses: [] };
      played.push(entry);
      server.actor = number;
      const timers = meddlings.map((each) => setTimeout(meddle, each.after + 1, each, hands, server));
      entry.outcomes = await runtime.run(steps, { timeout: call.timeout });
      entry.done = server.writes.filter(({ isDone }) => isDone);
      told.push(entry.outcomes, runtime.snapshot({ text: true }), runtime.getFormSchema('profile'));
      for (const timer of timers) clearTimeout(timer);
      hands.closeDialog();
      await sleep(1);
    }
    await sleep(10_000);
    told.push(runtime.getRecentEvents(), runtime.snapshot({ text: true }));
    return { app, played, writes: server.writes, told, crashes };
  } finally {
    runtime.uninstall();
    root.unmount();
    document.body.replaceChildren();
  }
}
