/** Appends record ids to a name, outermost first, leaving out those that the name already ends with. */
export function withRecordIds(name: string, recordIds: readonly string[]): string {
  if (recordIds.length === 0) return name;
  let stem = name;
  let missing = '';
  for (const recordId of recordIds.toReversed()) {
    const suffix = `-${recordId}`;
    if (stem.endsWith(suffix)) stem = stem.slice(0, -suffix.length);
    else missing = suffix + missing;
  }
  return name + missing;
}

/** An action's name without its record id: `approve-42` on record 42 is `approve`. */
export function withoutRecordId(name: string, recordId: string | undefined): string {
  if (recordId === undefined || !name.endsWith(recordId)) return name;
  const dash = name.length - recordId.length - 1;
  return dash > 0 && name[dash] === '-' ? name.slice(0, dash) : name;
}
