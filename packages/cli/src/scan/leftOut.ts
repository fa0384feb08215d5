import { namesOf, plural } from '../cli/terminal.js';
import { groupBy } from '../format/order.js';
import type { Action, Field, Form, Part, Screen } from '../format/types.js';
import type { Omission, PageReading, SeenScreen } from '../page/reading.js';

const REASONS: Record<Omission['reason'], string> = {
  unknown: 'since a contract has no place for these attributes',
  malformed: 'since their values cannot be read (cortexui validate says where)',
  unnamed: 'since they have no name, and belong to no action or form',
  unread: 'since a scan does not read inside these elements',
};

/** The facts that a merge keeps only if they are the same wherever the part was found. */
const AGREED = [
  'description',
  'entity',
  'intent',
  'http',
  'type',
  'format',
  'min',
  'max',
  'minLength',
  'maxLength',
  'pattern',
  'step',
  'declared',
] as const;
const WORDED = ['sideEffects', 'preconditions', 'postconditions', 'scope'] as const;

type AnyPart = Part & Partial<Action & Form & Field> & { leftOut?: string[] };

/** Each action, form and field of a screen, with a key that is the same wherever it was found. */
function* partsOf({ actions = [], forms = [], fields = [] }: Pick<Screen, 'actions' | 'forms' | 'fields'>) {
  for (const owner of [...actions, ...forms] as AnyPart[]) {
    const name = owner.name ?? owner.id ?? '';
    yield { key: name, name, part: owner };
    for (const part of [...(owner.fields ?? []), ...(owner.parameters ?? [])] as AnyPart[])
      yield { key: `${name}\0${part.name}`, name: part.name ?? '', part };
  }
  for (const part of fields as AnyPart[]) yield { key: `\0${part.name}`, name: part.name ?? '', part };
}

function factsOf(part: AnyPart): [fact: string, value: string][] {
  const isField = part.type !== undefined;
  return [
    ...AGREED.flatMap((key) => {
      const value = JSON.stringify(part[key]) as string | undefined;
      // A field leaves out the entity that it shares with its form.
      return value === undefined || value === '{}' || (isField && key === 'entity')
        ? []
        : [[key, value] as [string, string]];
    }),
    ...(isField ? [] : WORDED).flatMap((key) =>
      [part.safety?.[key] ?? []].flat().map((text): [string, string] => [key, text]),
    ),
  ];
}

/** The facts of parts that were seen on a page and are not in the merged screen. */
function lostFacts(seen: (SeenScreen & { name: string })[], merged: Screen[]) {
  const kept = new Set(
    merged.flatMap((screen) =>
      [...partsOf(screen)].flatMap(({ key, part }) =>
        factsOf(part).map((fact) => [screen.name, key, ...fact].join('\0')),
      ),
    ),
  );
  return seen.flatMap((screen) =>
    [...partsOf(screen)].flatMap(({ key, name, part }) =>
      [
        ...(part.leftOut ?? []),
        ...factsOf(part).flatMap((fact) => (kept.has([screen.name, key, ...fact].join('\0')) ? [] : fact[0])),
      ].map((fact) => ({ fact: fact.replace(/[A-Z]/g, ' $&').toLowerCase(), name })),
    ),
  );
}

/** Notes that name all that the pages said and the contract does not. */
export function leftOutOfScan(
  readings: PageReading[],
  seen: (SeenScreen & { name: string })[],
  merged: Screen[],
): string[] {
  const omissions = groupBy(
    readings.flatMap((reading) => reading.omissions),
    ({ reason }) => reason,
  );
  const uncovered = merged.reduce((sum, screen) => sum + (screen.controlsWithoutContract ?? 0), 0);
  return [
    ...[...omissions.values()].map(
      (copies) =>
        `Left out, ${REASONS[copies[0].reason]}: ${namesOf(
          copies.map(({ name }) => name),
          20,
        )}.`,
    ),
    ...[...groupBy(lostFacts(seen, merged), ({ fact }) => fact)].map(
      ([fact, parts]) =>
        `Left out, since it may be data or differs from place to place: the ${fact === 'http' ? 'endpoint' : fact} of ${namesOf(parts.map(({ name }) => name))}.`,
    ),
    ...(uncovered > 0
      ? [`Left out: ${plural(uncovered, 'control')} with no contract (cortexui validate says where).`]
      : []),
  ];
}
