/** Steps of working as paragraphs and equations. */
import type { Model } from '../../engine/model';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { linesOf } from '../../working/equation';
import { nameOfStep } from '../../working/names';
import { partsIn, type Step, type StepName } from '../../working/step';
import { keyOf } from '../../working/symbol';
import { workingOf, type Target } from '../../working/working';
import { paragraph, type Block } from './blocks';
import { equationsOf, LINE, symbolNote } from './equations';

/** These are worked in full. The rest are read from the commutation table, or run on for every year and are only stated. */
const WORKED: StepName[] = [
  'reserve',
  'grossReserve',
  'alpha',
  'beta',
  'allowance',
  'netPremium',
  'grossPremium',
  'firstYearCost',
  'wholeLife',
  'twentyPayLife',
  'nineteenPayLife',
  'wholeLifeNextYear',
  'fptBeta',
  'levelAmount',
  'renewalAmount',
  'first',
  'second',
  'joint',
  'both',
  'third',
  'inState',
  'claim',
  'adjustedPremium1941',
  'adjustedPremium1980',
  'wholeLifeAdjusted',
  'cashValue',
  'meanLoss',
  'standardScore',
  'totalLoss',
  'outgoThen',
  'annuityThen',
  'lossOnDeath',
  'lossOnSurvival',
  'slope',
  'intercept',
];
/** Sums over all later years. One year of each is worked, and a table has the amounts of the rest. */
const SUMS: StepName[] = ['discountedBenefits', 'weightedSum'];
/** Each of these rests on its like for another year. One is worked, with its other parts. */
const CHAINS: StepName[] = ['variance', 'termCost'];
const COLUMNS: StepName[] = ['D', 'N', 'C', 'M'];
/** These need no gloss. */
const PLAIN: StepName[] = [...COLUMNS, 'benefit'];

/** Works each step once, after its parts, and notes the ages of the commutation rows that they read. */
export class StepWriter {
  readonly ages = new Set<number>();
  /** Whether the working has a sum of amounts that vary. */
  varies = false;
  private readonly done = new Set<string>();

  constructor(
    private readonly model: Model,
    private readonly write: (step: Step) => string,
    private readonly language: Language,
  ) {}

  /** A step that is `wanted` is worked whatever its kind. Where it is `glossed`, its parts are named under it. */
  blocksOf(step: Step, wanted = false, glossed = wanted): Block[] {
    const key = keyOf(step.symbol) + step.value;
    if (COLUMNS.includes(step.name)) this.ages.add(Number(step.details?.age));
    const isSum = SUMS.includes(step.name);
    this.varies ||= isSum;
    if (step.restsOn) return step.restsOn.flatMap((part) => this.blocksOf(part));
    const isChain = CHAINS.includes(step.name);
    if (!(wanted || isSum || isChain || WORKED.includes(step.name)) || this.done.has(key)) return [];
    this.done.add(key);
    const used = isSum ? [] : partsIn(step);
    const parts = used.flatMap((part) => (isChain && part.name === step.name ? [] : this.blocksOf(part)));
    // A part that is only stated needs its meaning, where that is not a textbook's symbol.
    const stated =
      glossed || isChain || step.name === 'slope'
        ? used.filter((part) => !PLAIN.includes(part.name) && !this.done.has(keyOf(part.symbol) + part.value))
        : [];
    const isSingle =
      step.name === 'netPremium' &&
      this.model.contract.premiumYears === 1 &&
      this.model.contract.basis.timing.premiumsPerYear === 1;
    return [
      ...parts,
      paragraph(`${isSingle ? terms(this.language)('singlePremium') : nameOfStep(step, this.language)}:`, true),
      ...equationsOf(step.symbol, linesOf(step, this.write, this.language, LINE - 14)),
      ...stated.map((part) => symbolNote(part.symbol, `: ${nameOfStep(part, this.language)}`)),
    ];
  }

  work(target: Target, t: number): Block[] {
    return this.blocksOf(workingOf(this.model, target, t, true));
  }
}
