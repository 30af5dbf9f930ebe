/** Unused columns that say how to read a used one: its unit, or the month that goes with a year. */
import { matchHeading } from '../../../files/detect/field-headings';
import { perYearIn, scaleIn } from '../../../files/detect/units';
import { mentions, wordsOf } from '../../../files/detect/words';
import type { Survey } from '../cells/survey';
import { fieldFor, roleOf, ruleHeadings, type Layout } from '../layout/layout';

export interface Qualifier {
  heading: string;
  codes: string[];
  gives: 'unit' | 'month';
  /** The scale, if every row has the same one. */
  scale?: number;
}

function qualifierOf(heading: string, codes: string[], layout: Layout): Qualifier | undefined {
  const namesUnit = mentions(heading, 'unit') || (mentions(heading, 'term') && mentions(heading, 'type'));
  const scales = codes.map((code) =>
    namesUnit || (/^\D{4,12}$/.test(code) && wordsOf(code).unknown.length === 0) ? scaleIn(code)?.value : undefined,
  );
  if (namesUnit ? scales.some(Boolean) : scales.every(Boolean))
    return { heading, codes, gives: 'unit', scale: new Set(scales).size === 1 ? scales[0] : undefined };
  const isNotYears = (code: string): boolean =>
    (perYearIn(code) ?? 1) !== 1 || mentions(code, 'age') || /^[amb]$/i.test(code);
  if (namesUnit && codes.some(isNotYears)) return { heading, codes, gives: 'unit' };
  const isMonth = mentions(heading, 'month') && (mentions(heading, 'issue') || !matchHeading(heading));
  return isMonth && codes.length > 1 && fieldFor(layout, 'start') === 'issue_year'
    ? { heading, codes, gives: 'month' }
    : undefined;
}

export const qualifiersOf = (layout: Layout, survey: Survey): Qualifier[] =>
  [...survey.codes].flatMap(([heading, seen]) => {
    if (seen.full || roleOf(layout, heading) || ruleHeadings(layout).includes(heading)) return [];
    const codes = [...seen.codes.keys()].filter((code) => code !== '' && code !== heading);
    return (codes.length > 0 && qualifierOf(heading, codes, layout)) || [];
  });
