import { isDeepStrictEqual } from 'node:util';
import type { GuardHook, Snapshot } from '@cortexui/runtime';
import { listGeneralTools, refuse, type ListedTool } from '@cortexui/runtime/internal';
import { PageFault, withNote } from '#remote';
import type { Ask } from './asking/questions.js';
import { wordRequest } from './asking/wording.js';
import type { Site } from './browser/openSite.js';

const OPEN_PAGE: ListedTool = {
  name: 'open_page',
  description: 'Load a path of this app, and read it.',
  inputSchema: { type: 'object', properties: { url: { type: 'string' } } },
  annotations: { untrustedContentHint: true },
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

/** The page's tools, and `open_page`. */
export async function listTools(site: Site): Promise<ListedTool[]> {
  try {
    const { remote } = await site.getTab();
    return [...(await remote.withBridge((bridge) => bridge.evaluate((page) => page.listTools()))), OPEN_PAGE];
  } catch (error) {
    if (error instanceof PageFault) return [...listGeneralTools(), OPEN_PAGE];
    throw error;
  }
}

async function openPage(
  site: Site,
  { url = '', ...rest }: Record<string, unknown>,
  ask: Ask,
  signal: AbortSignal,
) {
  const { start } = site;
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
  return (await site.open(target, ask, signal)) ?? callPageTool(site, 'read_page', {}, ask);
}

async function callPageTool(site: Site, name: string, input: unknown, ask: Ask, signal?: AbortSignal) {
  const { remote, watch } = await site.getTab();
  const plan = await remote.withBridge((bridge) =>
    bridge.evaluate(({ planTool }, call) => planTool(call.name, call.input), { name, input }),
  );
  if (plan.names) {
    const names = [...plan.names, OPEN_PAGE.name].join(', ');
    return refuse(
      'not-found',
      `This screen has no tool ${JSON.stringify(name)}. If it is disabled, or in a menu or on another screen, read_page shows the way. Or use one of: ${names}.`,
    );
  }
  if (name === 'read_page' && isDeepStrictEqual([input, plan.result], [{}, { screen: '' }])) return BARE_PAGE;
  if (!plan.steps) return plan.result;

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
  const outcomes = await watch.during(ask, () =>
    remote.run(plan.steps, { signal, confirm, isPaused, review }),
  );
  return plan.isList ? outcomes : outcomes[0];
}

/** Gives plain JSON: a snapshot, an outcome, or a list of outcomes. Failures are values. */
export async function callTool(
  site: Site,
  name: string,
  input: Record<string, unknown>,
  ask: Ask,
  signal: AbortSignal,
): Promise<unknown> {
  try {
    return await (name === OPEN_PAGE.name
      ? openPage(site, input, ask, signal)
      : callPageTool(site, name, input, ask, signal));
  } catch (error) {
    if (!(error instanceof PageFault)) throw error;
    const failure = error.code === 'load-failed' ? site.getFailure() : undefined;
    return (
      failure ?? withNote(error.toOutcome(), error.code === 'off-origin' ? `${RELOAD} ${RESTART}` : RELOAD)
    );
  }
}
