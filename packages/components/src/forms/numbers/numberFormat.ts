import { getFormat } from '../../display/getFormat.js';

/** The props that say how a number is written for people. */
export interface NumberFormatProps {
  /** The locale to write and read in. The provider's by default, and else the browser's. */
  locale?: string | undefined;
  /** An ISO 4217 code, such as `EUR`. The value is in whole units, not cents. */
  currency?: string | undefined;
  /** Options for `Intl.NumberFormat`, such as `{ style: 'percent' }` or `{ style: 'unit', unit: 'kilogram' }`. */
  format?: Omit<Intl.NumberFormatOptions, 'notation'> | undefined;
}

export interface NumberFormat {
  options: Intl.NumberFormatOptions;
  /** Writes a value with every digit that it has. */
  write: (value: number) => string;
  /** The smallest step that the currency or the format can show, if it has one. */
  precision: number | undefined;
  /** Tells agents what the number counts: a currency's code, `percent` or a unit. */
  hint: string | undefined;
}

/** Takes off the noise of binary arithmetic, as in `0.1 + 0.2`. */
export const tidy = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

export function createNumberFormat({ locale, currency, format }: NumberFormatProps): NumberFormat {
  if (currency !== undefined && !/^[a-z]{3}$/i.test(currency)) {
    throw new Error(
      `The currency ${JSON.stringify(currency)} is unknown. Give an ISO 4217 code, such as "EUR".`,
    );
  }
  const options: Intl.NumberFormatOptions = { ...format, ...(currency && { style: 'currency', currency }) };
  const resolved = getFormat(Intl.NumberFormat, locale, options).resolvedOptions();
  const { style, minimumFractionDigits, maximumFractionDigits = 0 } = resolved;
  const exact = getFormat(Intl.NumberFormat, locale, {
    ...options,
    minimumFractionDigits,
    maximumFractionDigits: 20,
    maximumSignificantDigits: undefined,
  });
  const isLimited = style === 'currency' || options.maximumFractionDigits !== undefined;
  const hints: Record<string, string | undefined> = {
    currency: `currency ${resolved.currency}`,
    percent: 'fraction: 0.25 is 25%',
    unit: resolved.unit,
  };
  return {
    options,
    write: (value) => exact.format(value),
    precision: isLimited ? Number(`1e-${maximumFractionDigits + (style === 'percent' ? 2 : 0)}`) : undefined,
    hint: hints[style],
  };
}
