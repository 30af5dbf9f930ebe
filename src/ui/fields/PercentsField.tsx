import type { ReactNode } from 'react';
import { formatPlain } from '../../text/numbers';
import { shifted } from '../../text/read-number';
import { readRates } from '../../text/read-rates';
import { useLanguage } from '../hooks';
import { uiText } from '../text';
import { TypedField, type Reading } from './TypedField';

interface Props {
  label: string;
  field: string;
  shares: number[];
  onChange: (shares: number[]) => void;
  rows?: number;
  help?: string;
}

/** Percentages by policy year, typed in a row or pasted as a column. */
export function PercentsField({ shares, onChange, ...rest }: Props): ReactNode {
  const language = useLanguage();
  function read(typed: string): Reading {
    const found = readRates(typed);
    if ('place' in found) return { error: uiText(language)('badRate', found) };
    return found.rates.length === 0 ? { error: uiText(language)('noRates') } : { apply: () => onChange(found.rates) };
  }
  return (
    <TypedField
      {...rest}
      written={shares.map((share) => formatPlain(shifted(share, 2), language)).join('; ')}
      read={read}
    />
  );
}
