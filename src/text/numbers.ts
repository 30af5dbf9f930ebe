/** Numbers written for people, in either language. */

export const LANGUAGES = ['en', 'id'] as const;
export type Language = (typeof LANGUAGES)[number];

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, language: Language, key: string, options: Intl.NumberFormatOptions): string {
  let formatter = formats.get(language + key);
  if (!formatter)
    formats.set(language + key, (formatter = new Intl.NumberFormat(language, { signDisplay: 'negative', ...options })));
  return formatter.format(value).replace('-', '−');
}

/** 1,670,263.32 or 1.670.263,32 */
export const formatFixed = (value: number, language: Language, decimals: number): string =>
  format(value, language, `fixed${decimals}`, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** With no trailing zeros, and no thousands mark below 10,000, so that years read as years. */
export const formatPlain = (value: number, language: Language, digits = 12): string =>
  format(value, language, `plain${digits}`, { maximumSignificantDigits: digits, useGrouping: 'min2' });

export const formatPercent = (share: number, language: Language, digits = 6): string =>
  `${formatPlain(share * 100, language, digits)}%`;

/** For an axis: 20M, or 20 jt. */
export const formatShort = (value: number, language: Language): string =>
  format(value, language, 'short', { notation: 'compact', maximumSignificantDigits: 4 });

/** As a lecturer would say it: 1.67 million, or 108 ribu. */
export const formatSpoken = (value: number, language: Language): string =>
  format(value, language, 'spoken', { notation: 'compact', compactDisplay: 'long', maximumSignificantDigits: 3 });

/** Enough decimals to show a premium of this benefit: 2 for money, 6 for a benefit of 1. */
export function decimalsFor(benefit: number): number {
  const decimals = Math.min(12, Math.max(2, 6 - Math.floor(Math.log10(benefit))));
  // Three decimals would look like thousands to a reader of the other style.
  return decimals === 3 ? 4 : decimals;
}

/** 31 December 2025, from 20251231. */
export const formatDay = (day: number, language: Language): string =>
  new Intl.DateTimeFormat(language === 'en' ? 'en-GB' : language, { dateStyle: 'long', timeZone: 'UTC' }).format(
    Date.UTC(Math.floor(day / 10_000), (Math.floor(day / 100) % 100) - 1, day % 100),
  );
