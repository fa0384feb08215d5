import { isDeepStrictEqual } from 'node:util';
import type { GuardHook, Outcome, Snapshot, Step } from '@cortexui/runtime';
import { forServer, queryForView, refuse, withView, type ListedTool } from '@cortexui/runtime/internal';
import { LATE, PageFault, within, withNote } from '#remote';
import type { Ask } from './asking/questions.js';
import { wordRequest } from './asking/wording.js';
import type { Site } from './browser/openSite.js';
import { attachFiles } from './files/attachFiles.js';

/** How long a result waits for the page to be read for its `view`. */
const VIEW_MS = 5000;

/** One client's work on the site. */
export interface Caller {
  site: Site;
  /** The real path of the folder that `--files` gave. */
  files: string | undefined;
  /** The last whole screen that the client knows. */
  seen?: Snapshot | undefined;
}

const OPEN_PAGE: ListedTool = {
  name: 'open_page',
  description: 'Load a path of this app, such as /orders/7, and read it. With no url, the first page.',
  inputSchema: { type: 'object', properties: { url: { type: ['string', 'null'] } } },
  annotations: { untrustedContentHint: true },
  isHarmless: true,
};

const BARE_PAGE: Snapshot = {
  screen: '',
  omitted: [
    'This page offers agents nothing in data-ai-* attributes. If the app is still starting, read again.',
  ],
};

const RELOAD = 'Call open_page to load the app again.';
/** The starting URL itself may lead there, and then no reload helps. */
const RESTART =
  'If it leads there again, ask the user to start this server signed in (--storage-state), or on that address.';

/** These can do everything, on any screen. */
export const fixedTools = (): ListedTool[] => [...forServer.listGeneralTools(), OPEN_PAGE];

/** The page's tools, and `open_page`. */
export async function listTools({ site, files }: Caller): Promise<ListedTool[]> {
  try {
    const { remote } = await site.getTab();
    const tools = await remote.withBridge((bridge) =>
      bridge.evaluate(
        (page, withFiles) => page.getServing().listTools(page.getRuntime(), withFiles),
        files !== undefined,
      ),
    );
    return [...tools, OPEN_PAGE];
  } catch (error) {
    if (error instanceof PageFault) return fixedTools();
    throw error;
  }
}

async function openPage(
  caller: Caller,
  { url: given, ...rest }: Record<string, unknown>,
  ask: Ask,
  signal: AbortSignal,
) {
  const { site } = caller;
  const { start } = site;
  const url = given ?? '';
  if (typeof url !== 'string' || Object.keys(rest).length > 0 || !URL.canParse(url, start.href)) {
    return refuse(
      'invalid-input',
      'Give only url: a path such as "/orders". Without it, the first page loads.',
    );
  }
  const target = url === '' ? start : new URL(url, start);
  if (target.origin !== start.origin || target.protocol !== start.protocol) {
    return refuse(
      'not-allowed',
      `Only pages of ${start.origin} can be opened. Give a path such as "/orders".`,
    );
  }
  return (await site.open(target, ask, signal)) ?? callPageTool(caller, 'read_page', {}, ask, signal);
}

/** A page that cannot be read gives no view: the outcome says why, or else the next call does. */
async function addView(
  caller: Caller,
  outcomes: Outcome[],
  query: string | undefined,
  signal: AbortSignal,
): Promise<Outcome[]> {
  const { seen } = caller;
  if (outcomes.length === 0 || !seen) return outcomes;
  const { remote } = await caller.site.getTab();
  const reading = remote.withBridge((bridge) =>
    bridge.evaluate((page, ask) => page.getServing().readView(page.getRuntime(), ask.seen, ask.query), {
      seen,
      query,
    }),
  );
  const read = await within(
    VIEW_MS,
    reading.catch(() => undefined),
  );
  // A client that gave up gets no result, so it has seen nothing.
  if (!read || read === LATE || signal.aborted) return outcomes;
  caller.seen = read.now;
  return withView(outcomes, read.view);
}

async function callPageTool(caller: Caller, name: string, input: unknown, ask: Ask, signal: AbortSignal) {
  const { site, files } = caller;
  const { remote, watch } = await site.getTab();
  const plan = await remote.withBridge((bridge) =>
    bridge.evaluate((page, call) => page.getServing().planTool(page.getRuntime(), call.name, call.input), {
      name,
      input,
    }),
  );
  if ('names' in plan) {
    const names = [...plan.names, OPEN_PAGE.name].join(', ');
    return refuse(
      'not-found',
      `This screen has no tool ${JSON.stringify(name)}. If it is disabled or on another screen, read_page shows the way. Or use one of: ${names}.`,
    );
  }
  if ('refusal' in plan) return plan.refusal;
  if ('snapshot' in plan) {
    const { snapshot, isWhole } = plan;
    if (isWhole && !signal.aborted) caller.seen = snapshot;
    return isWhole && isDeepStrictEqual(snapshot, { screen: '' }) ? BARE_PAGE : snapshot;
  }

  caller.seen ??= await remote.withBridge((bridge) =>
    bridge.evaluate((page) => page.getServing().readSurroundings(page.getRuntime())),
  );
  const confirm: GuardHook = async (request, context) => {
    const form = await remote.withBridge((bridge) =>
      bridge.evaluate(({ getRuntime }, id) => (id ? getRuntime().getFormSchema(id) : null), request.formId),
    );
    const isYes = await ask(wordRequest(site.start.origin, request, form?.fields ?? []), context.signal);
    // The guard takes a hook that throws for one that could ask nobody.
    if (isYes === undefined) throw new Error('The MCP client did not ask its user.');
    return isYes;
  };
  const { isPaused, review } = watch;
  const outcomes = await watch.during(ask, async () => {
    const steps = 'steps' in plan ? plan.steps : [plan.step];
    const prepare = (step: Step) => attachFiles(step, files, remote);
    return remote.run(steps, { signal, confirm, isPaused, review, prepare });
  });
  const viewed = await addView(caller, outcomes, queryForView(plan, outcomes), signal);
  return 'steps' in plan ? viewed : viewed[0];
}

/** Gives plain JSON: a snapshot, an outcome, or a list of outcomes. Failures are values. */
export async function callTool(
  caller: Caller,
  name: string,
  input: Record<string, unknown>,
  ask: Ask,
  signal: AbortSignal,
): Promise<unknown> {
  try {
    return await (name === OPEN_PAGE.name
      ? openPage(caller, input, ask, signal)
      : callPageTool(caller, name, input, ask, signal));
  } catch (error) {
    if (!(error instanceof PageFault)) throw error;
    const failure = error.code === 'load-failed' ? caller.site.getFailure() : undefined;
    return (
      failure ?? withNote(error.toOutcome(), error.code === 'off-origin' ? `${RELOAD} ${RESTART}` : RELOAD)
    );
  }
}
