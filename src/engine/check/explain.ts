/** Why someone's figures differ from ours: the smallest changes that reproduce them. */
import { uniqBy } from 'es-toolkit';
import { attempt, refuse, type Details } from '../problem';
import type { OwnTable } from '../scenario';
import { solve, worst, type Residuals } from './solve';
import type { Choice, Dial, SuspectId } from './suspect';
import { SUSPECTS } from './suspects';
import { figuresOf, type Figure, type Trial } from './trial';

export interface Change {
  id: SuspectId;
  details: Details;
}

export interface Explanation {
  /** None where only typing slips stand between the figures and ours. */
  changes: Change[];
  trial: Trial;
  /** Years that it does not reproduce: likely typing slips. */
  slips: number[];
  /** It rests on too few figures to be trusted. */
  weak: boolean;
}

export interface Verdict {
  matches: boolean;
  /** Our figure for each of theirs, and whether the two agree. */
  compared: (Figure & { ours?: number; agrees: boolean })[];
  explanations: Explanation[];
  tried: SuspectId[];
}

type Candidate = Pick<Explanation, 'changes' | 'trial'> & { solved: number; digits: number };

const MOST_EXPLANATIONS = 5;
/** A rounded premium moves a reserve by up to half its step times an annuity, which is taken to be below this. */
const ROUNDING_REACH = 60;
/** The figures may have been rounded, or all cut short: then each lies half a unit low on average. */
const ROUNDED = 0;
const CUT_SHORT = 0.5;

const isDial = (suspect: Choice | Dial): suspect is Dial => 'set' in suspect;

class Search {
  /** Figures that say something: not the zeros and the maturity value, which nearly every trial gives. */
  private readonly telling: Figure[];
  private readonly noise: number;

  constructor(
    private readonly given: Trial,
    private readonly figures: Figure[],
    private readonly tables: OwnTable[],
    private readonly bias: number,
  ) {
    this.telling = figures.filter(
      ({ value, unit }) => Math.abs(value) > 2 * unit && value !== given.scenario.policy.benefit,
    );
    this.noise = 2e-12 * Math.max(...figures.map(({ value }) => Math.abs(value)));
  }

  residuals(trial: Trial, figures = this.figures): number[] | undefined {
    const outcome = attempt(() => figuresOf(trial));
    if (!outcome.ok) return undefined;
    const noise = Math.max(this.noise, 1e-14 * trial.scenario.policy.benefit);
    const misses = figures.map(
      ({ year, value, unit }) =>
        ((outcome.value(year) ?? Infinity) - value - this.bias * unit * Math.sign(value)) / (unit / 2 + noise),
    );
    return misses.every(Number.isFinite) ? misses : undefined;
  }

  private fits(trial: Trial, figures = this.figures): boolean {
    return worst(this.residuals(trial, figures) ?? [Infinity]) <= 1;
  }

  private chosen(from: Candidate, { id, variants }: Choice): Candidate[] {
    return variants(
      from.trial,
      this.tables,
      this.figures.map(({ year }) => year),
    ).map(({ trial, details }) => ({
      ...from,
      trial,
      changes: [...from.changes, { id, details }],
    }));
  }

  /**
   * A rounded premium moves in steps, and a solver sees only the step that it stands on. So the number is first found
   * without rounding, and then tried from each of the steps around that.
   */
  private roundedStarts(trial: Trial, dial: Dial, figures: Figure[]): number[] {
    const { roundTo = 0, ...smooth } = trial;
    const residuals: Residuals = ([value]) => this.residuals(dial.set(smooth, value), figures);
    const near = (point: number[]): boolean =>
      residuals(point)?.every((miss, at) => (Math.abs(miss) - 2) * figures[at].unit < ROUNDING_REACH * roundTo) ??
      false;
    for (const start of dial.starts(trial)) {
      const [value] = solve(residuals, [start], [dial.range]);
      if (!near([value])) continue;
      const nudge = 1e-6 * Math.max(Math.abs(value), 0.01);
      const premiums = attempt(() =>
        [value, value + nudge].map((each) => figuresOf({ ...dial.set(smooth, each), of: 'premium', shift: 0 })(1) ?? 0),
      );
      const step = premiums.ok ? (roundTo * nudge) / (premiums.value[1] - premiums.value[0]) / 3 : NaN;
      const around = Array.from({ length: 41 }, (_, k) => value + step * Math.ceil(k / 2) * (k % 2 ? 1 : -1));
      return [value, ...around.slice(1).filter((each) => each > dial.range[0] && each < dial.range[1])];
    }
    return [];
  }

  /** Solves for the dials, then takes for each the plainest value that still fits. */
  private dialled(from: Candidate, dials: Dial[], figures = this.figures): Candidate[] {
    if (dials.length === 0) return this.fits(from.trial, figures) ? [from] : [];
    const at = (point: number[]): Trial => dials.reduce((trial, dial, k) => dial.set(trial, point[k]), from.trial);
    const residuals: Residuals = (point) => this.residuals(at(point), figures);
    const starts = dials.map((dial) => dial.starts(from.trial));
    if (starts.some((list) => list.length === 0)) return [];
    const [dial, ...rest] = dials;
    for (const start of from.trial.roundTo && rest.length === 0
      ? this.roundedStarts(from.trial, dial, figures)
      : starts[0]) {
      const point = solve(
        residuals,
        [start, ...starts.slice(1).map((list) => list[0])],
        dials.map(({ range }) => range),
      );
      if (!this.fits(at(point), figures)) continue;
      const roundings = Array.from({ length: 17 }, (_, index) => ({
        value: Number(point[0].toPrecision(index + 1)),
        details: {},
        digits: index + 1,
      }));
      const meant = (dial.meant?.(point[0], from.trial) ?? []).map((each) => ({
        ...each,
        digits: 'cause' in each.details ? 1 : 2,
      }));
      for (const { value, details, digits } of [...meant, ...roundings].sort(
        (a, b) =>
          a.digits - b.digits ||
          Number('cause' in b.details) - Number('cause' in a.details) ||
          Object.keys(a.details).length - Object.keys(b.details).length,
      )) {
        const changes = [...from.changes, { id: dial.id, details: { ...details, to: value } }];
        const next = {
          trial: dial.set(from.trial, value),
          changes,
          solved: from.solved + 1,
          digits: from.digits + digits,
        };
        const found = value >= dial.range[0] && value <= dial.range[1] ? this.dialled(next, rest, figures) : [];
        if (found.length > 0) return found;
      }
    }
    return [];
  }

  private get start(): Candidate {
    return { trial: this.given, changes: [], solved: 0, digits: 0 };
  }

  singles(): Candidate[] {
    return SUSPECTS.flatMap((suspect) =>
      isDial(suspect)
        ? this.dialled(this.start, [suspect])
        : this.chosen(this.start, suspect).filter(({ trial }) => this.fits(trial)),
    );
  }

  /** Single changes with nothing solved for, which even one figure can bear out. */
  named(): Candidate[] {
    const known = (dial: Dial): Candidate[] =>
      (dial.starts(this.given).length > 0 ? (dial.meant?.(1, this.given) ?? []) : []).map(({ value, details }) => ({
        ...this.start,
        trial: dial.set(this.given, value),
        changes: [{ id: dial.id, details: { ...details, to: value } }],
      }));
    return SUSPECTS.flatMap((suspect) => (isDial(suspect) ? known(suspect) : this.chosen(this.start, suspect))).filter(
      ({ trial }) => this.fits(trial),
    );
  }
  /** Two changes can meet almost any one or two figures, so pairs that solve for numbers need more figures than numbers. */
  pairs(onProgress?: (share: number) => void): Candidate[] {
    return SUSPECTS.flatMap((first, index) => {
      onProgress?.(index / SUSPECTS.length);
      return SUSPECTS.slice(index + 1).flatMap((second) => {
        const dials = [first, second].filter(isDial);
        if (this.telling.length <= dials.length) return [];
        const choices = [first, second].filter((suspect): suspect is Choice => !isDial(suspect));
        if (choices.filter(({ wide }) => wide).length + dials.length > 1 && choices.some(({ wide }) => wide)) return [];
        const candidates = choices.reduce(
          (list, choice) => list.flatMap((from) => this.chosen(from, choice)),
          [this.start],
        );
        return candidates.flatMap((from) => this.dialled(from, dials));
      });
    });
  }

  private slipsOf(trial: Trial): number[] {
    const residuals = this.residuals(trial);
    return this.figures.filter((_, index) => !residuals || Math.abs(residuals[index]) > 1).map(({ year }) => year);
  }

  /** At most one figure in six, and never many. With no other change, one in four is plain enough. */
  private get fewSlips(): number {
    return Math.min(5, Math.floor(this.telling.length / 6));
  }

  /** Candidates of no change or one that match in all but a few years. A number is solved on each third of the figures in turn, since a slip would drag it. */
  withSlips(change: boolean): Candidate[] {
    const most = change || this.telling.length < 4 ? this.fewSlips : Math.max(1, this.fewSlips);
    if (most === 0) return [];
    const stretches = [0, 1, 2].map((third) => this.telling.filter((_, index) => index % 3 === third));
    const robustly = (dial: Dial): Candidate[] =>
      stretches
        .flatMap((some) => this.dialled(this.start, [dial], some))
        .flatMap(({ trial }) => {
          const residuals = this.residuals(trial) ?? [];
          const sound = this.figures.filter((_, index) => Math.abs(residuals[index]) < 4);
          return sound.length + this.fewSlips >= this.figures.length ? this.dialled(this.start, [dial], sound) : [];
        })
        .slice(0, 1);
    const candidates = change
      ? SUSPECTS.flatMap((suspect) => (isDial(suspect) ? robustly(suspect) : this.chosen(this.start, suspect)))
      : [this.start];
    const counts = candidates.map(({ trial }) => this.slipsOf(trial).length);
    return candidates.filter((_, index) => counts[index] <= Math.min(most, ...counts));
  }

  explanation({ changes, trial, solved }: Candidate): Explanation {
    const slips = this.slipsOf(trial);
    const evidence = this.telling.filter(({ year }) => !slips.includes(year));
    const digits = evidence.reduce((total, { value, unit }) => total + Math.log10(Math.abs(value) / unit), 0);
    return { changes, trial, slips, weak: evidence.length < solved + 2 || digits < 5 * (changes.length + solved) };
  }
}

export function likelySlips(given: Trial, figure: Figure): Explanation[] {
  const search = new Search(given, [figure], [], ROUNDED);
  return search.named().map((each) => search.explanation(each));
}
export function explain(
  given: Trial,
  figures: Figure[],
  tables: OwnTable[] = [],
  onProgress?: (share: number) => void,
): Verdict {
  const ours = figuresOf(given);
  if (figures.length === 0) refuse('missingKey', 'figures');
  const [rounded, cutShort] = [ROUNDED, CUT_SHORT].map((bias) => new Search(given, figures, tables, bias));
  // A few figures could lie low by chance, so only a long column is believed to be cut short.
  const searches = figures.length >= 8 ? [rounded, cutShort] : [rounded];
  const inSchedule = figures.filter(({ year }) => ours(year) !== undefined);
  const agreeing = (search: Search): Figure[] => {
    const residuals = search.residuals(given, inSchedule) ?? [];
    return inSchedule.filter((_, index) => Math.abs(residuals[index]) <= 1);
  };
  const agree = searches.map(agreeing).find((list) => list.length === figures.length) ?? agreeing(rounded);
  const verdict: Verdict = {
    matches: agree.length === figures.length,
    compared: figures.map((figure) => ({ ...figure, ours: ours(figure.year), agrees: agree.includes(figure) })),
    explanations: [],
    tried: SUSPECTS.map(({ id }) => id),
  };
  if (verdict.matches) return verdict;

  const stages: ((search: Search) => Candidate[])[] = [
    (search) => search.singles(),
    (search) => search.withSlips(false),
    (search) => search.pairs(onProgress),
    (search) => search.withSlips(true),
  ];
  for (const stage of stages) {
    for (const search of searches) {
      const found = stage(search).sort((a, b) => a.solved - b.solved || a.digits - b.digits);
      const distinct = uniqBy(found.slice(0, 4 * MOST_EXPLANATIONS), ({ trial }) => JSON.stringify(trial));
      if (distinct.length > 0)
        return {
          ...verdict,
          explanations: distinct.slice(0, MOST_EXPLANATIONS).map((each) => search.explanation(each)),
        };
    }
  }
  return verdict;
}
