'use client';
import type { ContractProps } from '@cortexui/primitives';
import type { NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement } from 'react';
import { getFormat } from './getFormat.js';
import { useFormattedValue, type Formatted } from './useFormattedValue.js';
import { useLocale } from './useLocale.js';

interface PriceOwnProps extends ContractProps {
  /** The amount in whole units: `12.5`, or `'12.50'` to keep every digit. With none, a dash is shown. */
  value: number | string | null | undefined;
  /** The ISO 4217 code, such as `EUR`. */
  currency: string;
  /** The locale to write in. The provider's by default, and else the browser's. */
  locale?: string | undefined;
  /** Options for `Intl.NumberFormat`, such as `{ currencySign: 'accounting' }`. */
  format?: Omit<Intl.NumberFormatOptions, 'style' | 'currency'> | undefined;
}

/** The props of `Price`. */
export type PriceProps = NativeProps<'data', PriceOwnProps>;

const isDecimal = (text: string): text is `${number}` => /^-?\d+(\.\d+)?$/.test(text);

/** Plain digits, with no exponent and none of the noise of `0.1 + 0.2`. */
function toDecimal(value: number) {
  const maximumSignificantDigits = Number.isInteger(value) ? 21 : 15;
  return getFormat(Intl.NumberFormat, 'en-US', { useGrouping: false, maximumSignificantDigits }).format(
    value === 0 ? 0 : value,
  );
}

function formatPrice({ value, currency, locale, format }: PriceOwnProps): Formatted {
  if (value === null || value === undefined || value === '') return { text: '—' };
  const amount = typeof value === 'number' ? toDecimal(value) : String(value);
  if (!isDecimal(amount)) {
    return {
      text: amount,
      problem: 'Price cannot read its value. Give a number, or text such as "1234.50".',
    };
  }
  if (!/^[a-z]{3}$/i.test(currency)) {
    const problem = `Price does not know the currency ${JSON.stringify(currency)}. Give an ISO 4217 code, such as "EUR".`;
    return { text: `${amount} ${currency ?? ''}`, problem };
  }
  const code = currency.toUpperCase();
  const options: Intl.NumberFormatOptions = { ...format, style: 'currency', currency: code };
  return {
    text: getFormat(Intl.NumberFormat, locale, options).format(amount),
    machine: `${amount} ${code}`,
    attributes: { value: amount, 'data-price': amount, 'data-currency': code },
  };
}

/** An amount of money, written for people, with the exact amount and its currency beside it for programs. */
export function Price({ value, currency, locale, format, ...props }: PriceProps): ReactElement {
  const price = formatPrice({ value, currency, format, locale: useLocale(locale) });
  return useFormattedValue('data', 'cx-price', price, props);
}
