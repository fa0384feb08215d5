'use client';
import type { ContractProps } from '@cortexui/primitives';
import type { NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { displayMessages } from './displayMessages.js';
import { getFormat } from './getFormat.js';
import { readTime } from './readTime.js';
import { useFormattedValue, type Formatted } from './useFormattedValue.js';
import { useIsInBrowser, useLocale } from './useLocale.js';

interface TimeOwnProps extends ContractProps {
  /** A `Date`, milliseconds since 1970, or ISO 8601. `2026-03-04` is that day in every zone. With none, a dash is shown. */
  value: Date | number | string | null | undefined;
  /** The locale to write in. The provider's by default, and else the browser's. */
  locale?: string | undefined;
  /** The zone to show an instant in. The provider's by default, and else the browser's. */
  timeZone?: string | undefined;
  /** Options for `Intl.DateTimeFormat`. By default a medium date, and a short time if the value has one. */
  format?: Omit<Intl.DateTimeFormatOptions, 'timeZone'> | undefined;
}

/** The props of `Time`. */
export type TimeProps = NativeProps<'time', TimeOwnProps>;

function formatTime({ value, locale, timeZone, format }: TimeOwnProps, isInBrowser: boolean): Formatted {
  if (value === null || value === undefined || value === '') return { text: '—' };
  const time = readTime(value);
  if (!time) {
    return {
      text: String(value),
      problem: 'Time cannot read its value. Give a Date, milliseconds, or ISO 8601 such as "2026-03-04".',
    };
  }
  const isZoneUnknown = time.kind === 'instant' && !timeZone && !isInBrowser;
  const options: Intl.DateTimeFormatOptions = {
    ...(format ?? { dateStyle: 'medium', timeStyle: time.kind === 'day' ? undefined : 'short' }),
    timeZone: time.kind !== 'instant' || isZoneUnknown ? 'UTC' : timeZone,
  };
  // Show the zone's name until the reader's zone is known.
  const suffix = isZoneUnknown && (options.timeStyle ?? options.hour) ? ' UTC' : '';
  const text = getFormat(Intl.DateTimeFormat, locale, options).format(time.date);
  return {
    text: text.includes('UTC') ? text : text + suffix,
    machine: time.iso,
    attributes: { dateTime: time.iso },
  };
}

/** A day or a moment, written for people, with ISO 8601 beside it for programs. Children replace the text. */
export function Time({ value, locale, timeZone, format, ...props }: TimeProps): ReactElement {
  const defaults = useMessages(displayMessages);
  const time = formatTime(
    { value, format, locale: useLocale(locale), timeZone: timeZone ?? defaults.timeZone },
    useIsInBrowser(),
  );
  return useFormattedValue('time', 'cx-time', time, props);
}
