/**
 * Lapses bunch on anniversaries, so days of exposure mislead wherever a policy year is only partly observed. A year's rate is
 * therefore the product-limit one: 1 − Π(1 − lapses at s ÷ policies observed at s), over the shares s of the year.
 */

/** The policies that enter, leave and lapse at one share of a policy year. Those that lapse also leave. */
interface Moment {
  entering: number;
  leaving: number;
  lapsing: number;
}

interface Year {
  moments: Map<number, Moment>;
  /** By the annual exposure method, in which a lapse is exposed to the year's end. */
  exposure: number;
}

function momentAt({ moments }: Year, share: number): Moment {
  const moment = moments.get(share) ?? { entering: 0, leaving: 0, lapsing: 0 };
  moments.set(share, moment);
  return moment;
}

/** A policy is observed after the share at which it enters, up to and including the one at which it leaves. */
function factorOf({ moments, exposure }: Year): number {
  let observed = 0;
  let staying = 1;
  let lapses = 0;
  for (const [, { entering, leaving, lapsing }] of [...moments].sort(([a], [b]) => a - b)) {
    if (lapsing > 0) staying *= 1 - lapsing / observed;
    lapses += lapsing;
    observed += entering - leaving;
  }
  return lapses > 0 ? lapses / (1 - staying) / exposure : 1;
}

export class LapseYears {
  private readonly years: Year[] = [];

  /** Adds policies that are observed between two durations, and may lapse at the second. */
  add(start: number, stop: number, lapses: boolean, count: number): void {
    for (let t = Math.floor(start); start < stop && t < stop; t++) {
      const year = (this.years[t] ??= { moments: new Map(), exposure: 0 });
      const enters = Math.max(0, start - t);
      const leaves = Math.min(1, stop - t);
      const lapsesNow = lapses && t + 1 >= stop;
      momentAt(year, enters).entering += count;
      const last = momentAt(year, leaves);
      last.leaving += count;
      if (lapsesNow) last.lapsing += count;
      year.exposure += count * ((lapsesNow ? 1 : leaves) - enters);
    }
  }

  /** By completed years: what the year's exposures are multiplied by, so that lapses over exposure is its rate. */
  factors(): number[] {
    return this.years.map(factorOf);
  }
}
