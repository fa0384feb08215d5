const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';

const pad = (number: number | string) => String(number).padStart(2, '0');

/** A date as `YYYY-MM-DD`, if it is real and can be read in only one way. */
export function toDate(text: string): string | undefined {
  const [a = '', b = '', c = '', extra] = text
    .toLowerCase()
    .replace(/(?<=\d)(st|nd|rd|th)/, '')
    .split(/[\s,./-]+/);
  const monthOf = (word: string) =>
    /^[a-z]{3}/.test(word) ? MONTHS.indexOf(word.slice(0, 3)) / 3 + 1 : Number(word);
  const isDay = (word: string, other: string) =>
    /^\d/.test(word) && (Number(word) > 12 || Number(word) === Number(other) || /^[a-z]/.test(other));

  const [year = '', month = '', day = ''] = /^\d{4}$/.test(a)
    ? [a, b, c]
    : isDay(a, b)
      ? [c, b, a]
      : isDay(b, a)
        ? [c, a, b]
        : [];
  const iso = `${year}-${pad(monthOf(month))}-${pad(day)}`;
  const isReal = /^\d{4}-\d\d-\d\d$/.test(iso) && new Date(iso).toJSON()?.startsWith(iso);
  return isReal && !extra ? iso : undefined;
}

/** A time as `HH:MM`, with seconds if it has any. */
export function toTime(text: string): string | undefined {
  const [, hours, minutes, seconds = '', half] =
    /^(\d\d?)(?::([0-5]\d)(:[0-5]\d)?)?\s*(?:([ap])\.?m\.?)?$/i.exec(text) ?? [];
  const hour = Number(hours);
  if (!(half ? hour >= 1 && hour <= 12 : minutes && hour < 24)) return undefined;
  const inDay = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  return `${pad(inDay)}:${minutes ?? '00'}${seconds === ':00' ? '' : seconds}`;
}

/** A date and a time with no zone, as a `datetime-local` input holds them. */
export function toDateTime(text: string): string | undefined {
  const [, datePart = '', timePart = ''] = /^(.{6,30}?)[T\s]\s?(\d\d?:.*)$/.exec(text) ?? [];
  const [date, time] = [toDate(datePart), toTime(timePart)];
  return date && time && `${date}T${time}`;
}
