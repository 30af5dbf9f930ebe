/** The value of one input at which one figure meets a target. */
import { INPUT_IDS, inputById } from '../inputs';
import { modelOf } from '../model';
import { attempt, refuse } from '../problem';
import { valuationAt } from '../result';
import type { Scenario } from '../scenario';
import { parseScenario } from '../schema';

export interface Goal {
  /** The dotted path of a number in the scenario. */
  for: string;
  /** The dotted path of a figure in the result, and its target, as in `netPremium=2500000`. */
  soThat: string;
}

export interface Solved {
  value: number;
  /** What the figure then is. It differs from the target only for an input in whole years. */
  figure: number;
  scenario: Scenario;
}

const MOST_VALUATIONS = 95;

export function numberAt(whole: unknown, path: string): number | undefined {
  const found = path
    .split('.')
    .reduce(
      (part, key) =>
        part && typeof part === 'object' && Object.hasOwn(part, key) ? part[key as keyof object] : undefined,
      whole,
    );
  return typeof found === 'number' ? found : undefined;
}

function withNumber<Part>(part: Part, [key, ...rest]: string[], value: number): Part {
  const inner = rest.length > 0 ? withNumber(part[key as keyof Part], rest, value) : value;
  return (Array.isArray(part) ? part.with(Number(key), inner) : { ...part, [key]: inner }) as Part;
}

interface Point {
  value: number;
  /** The figure less its target. */
  miss: number;
}

class Search {
  readonly tried: Point[] = [];
  private valuations = 0;

  constructor(
    private readonly missAt: (value: number) => number | undefined,
    private readonly isWhole: boolean,
  ) {}

  get isSpent(): boolean {
    return this.valuations >= MOST_VALUATIONS;
  }

  at(value: number): Point | undefined {
    this.valuations++;
    const miss = this.missAt(value);
    if (miss !== undefined) this.tried.push({ value, miss });
    return miss === undefined ? undefined : { value, miss };
  }

  /** Steps out both ways by growing steps, so that the nearest crossing is met first. A step that cannot be valued is shortened. */
  bracket(start: Point): [near: Point, far: Point] | undefined {
    const first = this.isWhole ? 1 : Math.abs(start.value) / 16 || 0.01;
    const sides = [first, -first].map((step) => ({ last: start, step, hasEdge: false, tries: 0 }));
    while (sides.some(({ tries }) => tries < 32))
      for (const side of sides.filter(({ tries }) => tries < 32)) {
        side.tries++;
        const next = this.at(side.last.value + side.step);
        if (next && next.miss * start.miss <= 0) return [side.last, next];
        side.last = next ?? side.last;
        side.hasEdge ||= !next;
        side.step *= side.hasEdge ? 0.5 : 2;
        if (this.isWhole) side.step = Math.trunc(side.step);
        if (side.step === 0) side.tries = Infinity;
      }
    return undefined;
  }

  /** False position with the Illinois halving, or plain halving for whole years. `far` has always reached the target. */
  close(near: Point, far: Point): Point {
    const weights = { near: 1, far: 1 };
    const width = this.isWhole ? 1 : 1e-13 * Math.abs(far.value);
    while (Math.abs(far.value - near.value) > width && (this.isWhole || far.miss !== 0) && !this.isSpent) {
      const share = (weights.near * near.miss) / (weights.near * near.miss - weights.far * far.miss);
      const next = this.at(
        this.isWhole ? Math.round((near.value + far.value) / 2) : near.value + share * (far.value - near.value),
      );
      if (!next || next.value === near.value || next.value === far.value) break;
      const hasReached = next.miss * near.miss <= 0;
      weights.near = hasReached ? weights.near / 2 : 1;
      weights.far = hasReached ? 1 : weights.far / 2;
      if (hasReached) far = next;
      else near = next;
    }
    return this.isWhole || Math.abs(far.miss) < Math.abs(near.miss) ? far : near;
  }
}

export interface Question {
  start: number;
  isWhole: boolean;
  /** It may refuse a value. */
  figureAt: (value: number) => number | undefined;
  target: number;
}

/** The value nearest to the start at which the figure meets its target. */
export function findValue({ start: value, isWhole, figureAt, target }: Question): Omit<Solved, 'scenario'> {
  const search = new Search((to) => {
    const outcome = attempt(() => figureAt(to));
    return outcome.ok && outcome.value !== undefined ? outcome.value - target : undefined;
  }, isWhole);
  const start = { value, miss: (figureAt(value) ?? refuse('notAFigure', 'soThat', { path: '' })) - target };
  const bracket = start.miss === 0 ? ([start, start] as const) : search.bracket(start);
  const found = bracket && search.close(...bracket);
  // A figure may jump over its target, as when a method's test turns.
  if (!found || (!isWhole && Math.abs(found.miss) > 1e-6 * Math.max(Math.abs(target), Math.abs(start.miss)))) {
    const [nearest] = [start, ...search.tried].sort((a, b) => Math.abs(a.miss) - Math.abs(b.miss));
    const short = (number: number): number => Number(number.toPrecision(6));
    return refuse('outOfReach', 'soThat', {
      target,
      nearest: short(nearest.miss + target),
      value: short(nearest.value),
    });
  }
  return { value: Number(found.value.toPrecision(12)), figure: found.miss + target };
}

export function solveFor(input: unknown, goal: Goal): Solved {
  const { scenario } = modelOf(input);
  const [path, written = ''] = goal.soThat.split('=').map((part) => part.trim());
  const target = written === '' ? NaN : Number(written);
  const listed = INPUT_IDS.map(inputById).find((each) => each.path === goal.for);
  const start =
    numberAt(scenario, goal.for) ?? listed?.valueIn(scenario) ?? refuse('notAnInput', 'for', { path: goal.for });
  const scenarioAt = (to: number): Scenario =>
    listed?.set(scenario, to) ?? withNumber(scenario, goal.for.split('.'), to);
  function figureAt(to: number): number | undefined {
    const model = modelOf(scenarioAt(to));
    return numberAt(path.startsWith('profit.') ? valuationAt(model) : model.valuation, path);
  }
  if (figureAt(start) === undefined) refuse('notAFigure', 'soThat', { path });
  if (!Number.isFinite(target)) refuse('wrongType', 'soThat', { value: written, expected: 'number' });
  const isWhole = [0.5, -0.5].some((half) => {
    const outcome = attempt(() => parseScenario(scenarioAt(start + half)));
    return !outcome.ok && outcome.cause.code === 'notWhole';
  });
  const found = findValue({ start, isWhole, figureAt, target });
  return { ...found, scenario: scenarioAt(found.value) };
}
