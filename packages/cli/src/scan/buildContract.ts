import { compact } from '../format/compact.js';
import { pathOfPage } from '../format/mask.js';
import { groupBy, union, type Group } from '../format/order.js';
import { FORMAT_VERSION, ID, REVISION, type Screen, type UiContract } from '../format/types.js';
import type { SeenScreen } from '../page/reading.js';
import type { Visit, Visits } from '../sources/visit.js';
import { leftOutOfScan } from './leftOut.js';
import { agreed, mergeActions, mergeBy, mergeFields, mergeForms, mergeTables } from './mergeParts.js';

type PlacedScreen = SeenScreen & { name: string; path: string | undefined };

const hasParts = ({ actions, forms, fields, tables, navigation }: SeenScreen) =>
  actions.length + forms.length + fields.length + tables.length + navigation.length > 0;

/** Gives each screen of a page its path, and that path as its name if it has no other. */
function place({ reading, route, address }: Visit): PlacedScreen[] {
  return (reading?.screens ?? []).flatMap((screen, index) => {
    if (screen.name === undefined && !hasParts(screen)) return [];
    const isRecord = screen.recordIds.length > 0;
    const path = pathOfPage(route, screen.recordIds);
    // A record's path that shows no id may well hold its name.
    const isKnown = address === 'fixed' || (address === 'found' && (!isRecord || path.includes(ID)));
    const fallback = path.replace(/\.x?html?$/i, '');
    return {
      ...screen,
      name: screen.name ?? fallback,
      shownWith: screen.shownWith === '' ? fallback : screen.shownWith,
      path: index === 0 && isKnown ? path : undefined,
    };
  });
}

/** Decides which lists of options are records, now that the records of all pages are known. Names its guesses. */
function settleOptions(screens: PlacedScreen[], recordIds: Set<string>): string[] {
  const fields = screens.flatMap((screen) => [
    ...screen.fields,
    ...screen.forms.flatMap((form) => form.fields),
  ]);
  // Numbers are no evidence: a page size of 10 is not record 10.
  const isRecord = (value: string) => recordIds.has(value) && !/^\d+$/.test(value);
  const guessed = fields.filter(
    ({ optionsLook, options }) => optionsLook === 'like-records' || (optionsLook && options?.some(isRecord)),
  );
  for (const field of guessed) field.recordOptions = true;
  return union(guessed, ({ name }) => name).map(
    (name) =>
      `The options of the field ${JSON.stringify(name)} look like records, and are left out. If they are, give the field their entity; if not, give it the field format "enum".`,
  );
}

function mergeScreen(copies: Group<PlacedScreen>): Screen {
  return compact({
    name: copies[0].name,
    path: union(copies, (copy) => copy.path).sort((a, b) => a.length - b.length)[0],
    description: agreed(copies, 'description'),
    entity: union(copies, (copy) => copy.entity)[0],
    perRecord: copies.some((copy) => copy.recordIds.length > 0),
    shownWith: union(copies, (copy) => copy.shownWith)[0],
    sections: union(copies, (copy) => copy.sections),
    navigation: union(copies, (copy) => copy.navigation),
    actions: mergeActions(copies.flatMap((copy) => copy.actions)),
    forms: mergeForms(copies.flatMap((copy) => copy.forms)),
    fields: mergeFields(copies.flatMap((copy) => copy.fields)),
    tables: mergeTables(copies.flatMap((copy) => copy.tables)),
    controlsWithoutContract:
      copies.reduce((most, copy) => Math.max(most, copy.controlsWithoutContract), 0) || undefined,
  });
}

/** Merges what was read into one contract, and says what the reader should know of it. */
export function buildContract({ visits, incomplete }: Visits): { contract: UiContract; notes: string[] } {
  const screens = visits.flatMap(place);
  const readings = visits.flatMap(({ reading }) => reading ?? []);
  const guesses = settleOptions(screens, new Set(readings.flatMap((reading) => reading.recordIds)));
  const tables = groupBy(
    screens.flatMap((screen) => screen.tables),
    ({ id }) => id,
  );
  const empty = [...tables].filter(([, copies]) => copies.every(({ isEmpty }) => isEmpty));

  const customAttributes = mergeBy(
    readings.flatMap((reading) => reading.customAttributes),
    ({ name }) => [name],
    (copies) =>
      compact({
        name: copies[0].name,
        description: union(copies, (copy) => copy.description)[0],
        values: union(copies, (copy) => copy.values),
      }),
  );
  const merged = mergeBy(screens, ({ name }) => [name], mergeScreen);
  return {
    contract: {
      formatVersion: FORMAT_VERSION,
      revision: REVISION,
      ...compact({ incomplete, customAttributes }),
      screens: merged,
    },
    notes: [
      ...guesses,
      ...leftOutOfScan(readings, screens, merged),
      ...union(screens, ({ name, forms }) => (forms.some(({ isNamed }) => !isNamed) ? name : [])).map(
        (name) =>
          `The screen ${JSON.stringify(name)} has a form with no id and no action. All such forms on it are recorded as one, "form". Give each a data-ai-id.`,
      ),
      ...empty.map(
        ([id]) => `The table ${JSON.stringify(id)} has no rows, so any actions on its rows are not seen.`,
      ),
    ],
  };
}
