import { installCortexUIRuntime, type GuardHook, type Runtime, type RuntimeOptions } from '@cortexui/runtime';
import { controlsOf } from '@cortexui/runtime/internal';

/** One mounted provider. */
export interface Member {
  /** Its latest props. */
  options: RuntimeOptions;
  /** Asks with its own dialog. */
  ask: GuardHook;
}

/** The page's one runtime, as all the providers on the page share it. */
export interface SharedRuntime {
  runtime: Runtime;
  /** Adds a provider, or takes note of its latest props. */
  update: (member: Member) => void;
  leave: (member: Member) => void;
}

let shared: SharedRuntime | undefined;

function share(): SharedRuntime {
  const isOurs = !window.__CORTEX_UI__;
  const runtime = installCortexUIRuntime(window);
  const { addOptions, getOptions } = controlsOf(runtime);
  const members = new Set<Member>();
  const all = <Key extends Exclude<keyof RuntimeOptions, 'text' | 'discover'>>(key: Key) =>
    [...members].flatMap(({ options }) => options[key] ?? []) as Flat<RuntimeOptions[Key]>[];

  // These read the latest props on each call, so a new prop needs no new layer.
  const hooks = {
    confirm: (...asked) => all('confirm').at(-1)?.(...asked) ?? false,
    async allow(...asked) {
      // An inner provider can tighten the app's policy, never loosen it.
      for (const allow of all('allow')) if ((await allow(...asked)) !== true) return false;
      return true;
    },
    onCustomAttribute: (...met) => all('onCustomAttribute').forEach((listener) => listener(...met)),
  } satisfies RuntimeOptions;
  const dialog: GuardHook = (...asked) => [...members].at(-1)?.ask(...asked) ?? false;

  /** A layer is replaced only when it changes, so that options given to the runtime since then stay on top. */
  const layers = new Map<string, { json: string; remove: () => void }>();
  function setLayer(name: string, options: RuntimeOptions | false) {
    const json = JSON.stringify(options);
    if (layers.get(name)?.json === json) return;
    layers.get(name)?.remove();
    if (options) layers.set(name, { json, remove: addOptions(options) });
    else layers.delete(name);
  }

  function applyOptions() {
    const isMounted = members.size > 0;
    setLayer(
      'lists',
      isMounted && { customAttributes: all('customAttributes'), customRoles: all('customRoles') },
    );
    setLayer('text', [...members].some(({ options }) => options.text === false) && { text: false });
    const discover = [...members].findLast(({ options }) => options.discover !== undefined)?.options.discover;
    setLayer('discover', discover !== undefined && { discover });
    for (const name of ['confirm', 'allow', 'onCustomAttribute'] as const) {
      setLayer(name, all(name).length > 0 && { [name]: hooks[name] });
    }
    // The dialog is only a default: it replaces no `confirm` that the app gave the runtime.
    setLayer('dialog', isMounted && (layers.has('dialog') || !getOptions().confirm) && { confirm: dialog });
  }

  const created: SharedRuntime = {
    runtime,
    update(member) {
      members.add(member);
      applyOptions();
    },
    leave(member) {
      members.delete(member);
      applyOptions();
      if (members.size > 0) return;
      if (shared === created) shared = undefined;
      if (isOurs) runtime.uninstall();
    },
  };
  return created;
}

type Flat<Value> = Value extends readonly (infer Item)[] ? Item : NonNullable<Value>;

/** Installs the runtime, unless the app or another provider has. */
export function getSharedRuntime(): SharedRuntime {
  if (!shared || shared.runtime !== window.__CORTEX_UI__) shared = share();
  return shared;
}
