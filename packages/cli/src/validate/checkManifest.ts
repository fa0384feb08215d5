import { CliError } from '../cli/CliError.js';
import { toManifestAction } from '../export/formats/axag.js';
import { operationsOf } from '../export/operations.js';
import { readJson } from '../files/readJson.js';
import { sorted } from '../format/order.js';
import type { UiContract } from '../format/types.js';
import type { PageFinding } from '../page/check.js';

type ManifestAction = Record<string, unknown> & { intent: string };

const EXPORT_AGAIN = 'Write it again with cortexui scan and cortexui export --to axag.';

/** What an agent acts on. Wording may differ. */
const COMPARED = [
  'entity',
  'action_type',
  'risk_level',
  'confirmation_required',
  'approval_required',
  'approval_roles',
  'idempotent',
  'scope',
  'required_parameters',
  'optional_parameters',
];

const field = (item: unknown, key: string) => (item as Record<string, unknown> | null | undefined)?.[key];

export function readManifest(path: string): ManifestAction[] {
  const actions = field(readJson(path, EXPORT_AGAIN), 'actions');
  if (Array.isArray(actions) && actions.every((action) => typeof field(action, 'intent') === 'string')) {
    return actions as ManifestAction[];
  }
  throw new CliError(
    `${path} is not an AXAG manifest: it has no list of actions with intents. ${EXPORT_AGAIN}`,
  );
}

/** One spelling for each meaning: a list as its sorted names, and what is absent as what is false or empty. */
function spell(value: unknown): string {
  if (!Array.isArray(value)) return value ? JSON.stringify(value) : 'none';
  const names = value.map((item: unknown) => JSON.stringify(field(item, 'name') ?? item));
  return sorted(names).join(', ') || 'none';
}

function parameterTypes(action: ManifestAction) {
  const parameters = [action.required_parameters, action.optional_parameters].flat();
  return new Map(parameters.map((parameter) => [field(parameter, 'name'), field(parameter, 'type')]));
}

function differences(said: ManifestAction, real: ManifestAction): string[] {
  const realTypes = parameterTypes(real);
  const facts = [
    ...COMPARED.map((key) => [`Its ${key}`, said[key], real[key]] as const),
    ...[...parameterTypes(said)]
      .filter(([name, type]) => type && realTypes.has(name))
      .map(([name, type]) => [`The type of ${spell(name)}`, type, realTypes.get(name)] as const),
  ];
  return facts
    .filter(([, listed, found]) => spell(listed) !== spell(found))
    .map(
      ([what, listed, found]) =>
        `${what} is ${spell(listed)} in the manifest, and ${spell(found)} on the page.`,
    );
}

/** AXAG-010: where a manifest no longer says what the pages do. */
export function checkManifest(manifest: ManifestAction[], contract: UiContract): PageFinding[] {
  const index = (actions: ManifestAction[]) => new Map(actions.map((action) => [action.intent, action]));
  const [listed, found] = [index(manifest), index(operationsOf(contract).map(toManifestAction))];
  return sorted([...listed.keys(), ...found.keys()]).flatMap((intent) => {
    const [said, real] = [listed.get(intent), found.get(intent)];
    const messages =
      said && real
        ? differences(said, real)
        : [said ? 'No page has this action.' : 'The manifest lacks this action.'];
    const element = `intent ${JSON.stringify(intent)}`;
    return messages.map((message) => ({
      element,
      severity: 'error',
      code: 'AXAG-010',
      message,
      fix: EXPORT_AGAIN,
    }));
  });
}
