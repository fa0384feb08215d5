/** An instant, or a date or time with no zone. */
export interface ReadTime {
  /** A value with no zone is stored as UTC, and must be shown in UTC. */
  date: Date;
  kind: 'day' | 'clock' | 'instant';
  iso: string;
}

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?(Z(?!.)|[+-]\d\d)(?::?(\d\d))?)?)?$/;

/** Reads a `Date`, milliseconds or ISO 8601. Other text is refused, because engines disagree about it. */
export function readTime(value: Date | number | string): ReadTime | undefined {
  if (typeof value !== 'string') {
    const date = new Date(value);
    return Number.isNaN(date.getTime()) ? undefined : { date, kind: 'instant', iso: date.toISOString() };
  }
  const [, day, clock, zone, zoneMinutes = '00'] = ISO.exec(value.toUpperCase()) ?? [];
  // `Date` would take 31 February for a day in March.
  if (!day || !readTime(new Date(day))?.iso.startsWith(day)) return undefined;
  const offset = !zone || zone === 'Z' ? 'Z' : `${zone}:${zoneMinutes}`;
  const instant = readTime(new Date(`${day}T${clock ?? '00:00'}${offset}`));
  if (!instant || zone) return instant;
  return { date: instant.date, kind: clock ? 'clock' : 'day', iso: clock ? `${day}T${clock}` : day };
}
