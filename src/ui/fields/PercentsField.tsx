import type { ReactNode } from 'react';
import { formatPercent, formatPlain } from '../../text/numbers';
import { shifted } from '../../text/read-number';
import { readRates } from '../../text/read-rates';
import { writeYears } from '../../text/year-ranges';
import { useLanguage } from '../hooks';
import { uiText } from '../text';
import { TypedField, type Reading } from './TypedField';

interface Props {
  label: string;
  field?: string;
  value: number[];
  onChange: (shares: number[]) => void;
  /** With this the field may be left empty. */
  onClear?: () => void;
  rows?: number;
  help?: string;
}

/** Percentages by policy year, typed in a row or pasted as a column. */
export function PercentsField({ value: shares, onChange, onClear, ...rest }: Props): ReactNode {
  const language = useLanguage();
  function read(typed: string): Reading {
    const found = readRates(typed);
    if ('place' in found) return { error: uiText(language)('badRate', found) };
    if (found.rates.length === 0) return onClear ? { apply: () => onClear() } : { error: uiText(language)('noRates') };
    // "10,5" is one rate, though it may have been meant as two, so what was read is always shown.
    const years = writeYears(found.rates, (share) => formatPercent(share, language))
      .slice(0, 8)
      .join('; ');
    return { apply: () => onChange(found.rates), note: uiText(language)('readByYear', { years }) };
  }
  return (
    <TypedField
      {...rest}
      written={shares.map((share) => formatPlain(shifted(share, 2), language)).join('; ')}
      read={read}
    />
  );
}
