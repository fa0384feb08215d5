const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** What the runtime promises of one call, given the `writes` that it sent. */
const ofEachCall = {
  'no success without the write': ({ outcomes, steps, done, operation, values }, writes) =>
    outcomes[steps.length - 1]?.status !== 'success' ||
    writes.some(
      (write) => done.includes(write) && write.operation === operation && same(write.values, values ?? {}),
    ),

  'no write to a record that was not the target': ({ target, operation }, writes) =>
    writes.every((write) => write.operation === operation && (!target || same(write.ids, [target]))),

  'no write twice': (_, writes) => writes.length <= 1,

  'no write from a step that was refused': ({ outcomes }, writes) =>
    outcomes.at(-1).status !== 'refused' || outcomes.at(-1).written || writes.length === 0,

  'no guarded write without a yes for exactly that': ({ yeses, operation }, writes, app) =>
    !{ remove: true, archive: app.isBulkGuarded, save: app.isFormGuarded }[operation] ||
    writes.every(({ ids, values }) =>
      yeses.some(
        (yes) =>
          yes.action === operation &&
          same(ids, operation === 'archive' ? yes.selection : [yes.entityId]) &&
          yes.values?.city === values.city,
      ),
    ),

  '`confirmed` only after a yes': ({ yeses, outcomes }) =>
    yeses.length > 0 || !outcomes.some(({ confirmed }) => confirmed),
};

/** Throws if a played scenario breaks a promise. */
export function checkPromises({ app, played, writes, told, crashes }) {
  if (crashes.length > 0) throw new Error(`the app crashed: ${crashes[0]}`);
  for (const call of played) {
    const sent = writes.filter(({ by }) => by === call.number);
    const broken = Object.keys(ofEachCall).find((name) => !ofEachCall[name](call, sent, app));
    if (broken)
      throw new Error(`${broken}: ${JSON.stringify({ call: call.number, outcomes: call.outcomes, sent })}`);
  }
  const leak = /.{0,80}s3cret/.exec(JSON.stringify(told));
  if (leak) throw new Error(`no secret in any result: ${leak[0]}`);
}
