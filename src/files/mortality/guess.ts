/** Guesses what one series holds: from its headings where they say, and from its shape where they do not. */
import type { FileNotice } from '../../text/file-notices';
import type { FileCode } from '../../text/file-problems';
import type { DecimalMark } from '../../text/read-number';
import type { Sheet } from '../grid/sheet';
import { CHECKS, HEADING_CHECKS, type Check, type Finding } from './checks';
import type { Series } from './column';
import { evidenceOf, headingOf } from './evidence';
import type { Doubt, TablePick } from './pick';

export interface Guess {
  series: Series;
  pick: TablePick;
  /** A heading names the measure. */
  named: boolean;
  /** It looks like mortality when read this way. */
  mortal: boolean;
  notices: FileNotice[];
  doubts: Doubt[];
  /** Why it is not a table, if it is not. */
  refusal?: FileCode;
}

function findings<Facts>(checks: Check<Facts>[], facts: Facts): Finding[] {
  return checks.flatMap(({ find }) => find(facts) || []);
}

const refusalIn = (found: Finding[]): FileCode | undefined => found.find(({ refusal }) => refusal)?.refusal;

export function guessSeries(sheet: Sheet, series: Series, sheetMark: DecimalMark | undefined): Guess {
  const heading = headingOf(series);
  const refused = (refusal: FileCode, pick: TablePick): Guess => ({
    series,
    pick,
    named: false,
    mortal: false,
    notices: [],
    doubts: [],
    refusal,
  });
  const early = refusalIn(findings(HEADING_CHECKS, heading));
  const { kind = 'q' } = heading;
  if (early)
    return refused(early, { source: series.source, measure: kind === 'other' ? 'q' : kind, per: 1, ageShift: 0 });

  const evidence = evidenceOf(sheet, heading, sheetMark);
  const found = findings(CHECKS, evidence);
  const pick = found.reduce((sum: TablePick, { change }) => ({ ...sum, ...change }), evidence.pick);
  const refusal = refusalIn(found);
  if (refusal) return refused(refusal, pick);
  return {
    series,
    pick,
    named: heading.kind !== undefined,
    mortal: evidence.mortal !== undefined,
    notices: [...series.notices, ...found.flatMap(({ notice }) => notice ?? [])],
    doubts: found.flatMap(({ doubt }) => doubt ?? []),
  };
}
