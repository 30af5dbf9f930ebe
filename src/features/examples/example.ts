import type { Scenario } from '../../engine/scenario';
import type { Valuation } from '../../engine/valuation';
import type { View } from '../../state/document';

/** In English and in Indonesian. */
export type Words = readonly [english: string, indonesian: string];

export interface PrintedFigure {
  label: Words;
  /** As the paper has it, with a decimal point. Ours is shown to as many decimals. */
  printed: string;
  ours: (valuation: Valuation) => number | undefined;
}

export const GROUPS = ['methods', 'contracts', 'whatIf', 'basics'] as const;
export interface Example {
  /** Links store it. */
  id: string;
  group: (typeof GROUPS)[number];
  /** `part` is the number of its example. */
  paper?: { authors: string; title: string; part?: string };
  title: Words;
  scenario: Scenario;
  view?: Partial<View>;
  figures: PrintedFigure[];
  /** Why the printed figures differ from ours, or that they agree. */
  comment: Words;
  /** What the paper really computed, where that is not what it states. */
  really?: { label: Words; scenario: Scenario };
}

export const netPremium = (printed: string): PrintedFigure => ({
  label: ['Net premium', 'Premi bersih'],
  printed,
  ours: (valuation) => valuation.netPremium,
});

export function atYear(
  name: Words,
  year: number,
  printed: string,
  series: (valuation: Valuation) => number[] | undefined,
): PrintedFigure {
  return {
    label: [`${name[0]}, year ${year}`, `${name[1]}, tahun ${year}`],
    printed,
    ours: (valuation) => series(valuation)?.[year],
  };
}

export const netReserve = (year: number, printed: string): PrintedFigure =>
  atYear(['Net level', 'Cadangan'], year, printed, ({ methods }) => methods['net-level'].reserves);
