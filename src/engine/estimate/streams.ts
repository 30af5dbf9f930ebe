/** Contracts on one life have their decrements in common, and many of their payments, such as claims and expenses. Each is worked out once. */
import { decrementsOf, type Decrements } from './decrements';
import type { Factors } from './discount';
import { duesOf, type Dues } from './months';
import { Stream } from './stream';
import type { EstimateYears } from './years';

/** A book is valued by sex and age, so what is equal comes close together. */
const [KEPT_LIVES, KEPT_STREAMS] = [4, 200];

interface Known {
  q: number[];
  lapse: number[];
  timing?: string;
  decrements: Decrements;
  streams: Stream[];
}

const areEqual = (one: number[], other: number[]): boolean =>
  one.length === other.length && one.every((each, at) => each === other[at]);

const isSame = (one: Dues, other: Dues): boolean =>
  one.flow === other.flow &&
  one.by === other.by &&
  one.step === other.step &&
  one.offset === other.offset &&
  one.inflated === other.inflated &&
  one.moment === other.moment &&
  one.who === other.who &&
  areEqual(one.amounts, other.amounts);

export class Streams {
  /** The last used is first. */
  private lives: Known[] = [];

  constructor(private readonly factors: Factors) {}

  private lifeOf(years: EstimateYears, from: number): Known {
    const { q, lapse } = years;
    const { timing } = years.estimate;
    const life = this.lives.find(
      (known) =>
        known.decrements.from === from &&
        known.timing === timing &&
        areEqual(known.q, q) &&
        areEqual(known.lapse, lapse),
    ) ?? { q, lapse, timing, decrements: decrementsOf(years, from), streams: [] };
    this.lives = [life, ...this.lives.filter((known) => known !== life).slice(0, KEPT_LIVES - 1)];
    return life;
  }

  private streamOf(dues: Dues, { decrements, streams }: Known): Stream {
    // Surrender values follow the contract's own reserve.
    if (dues.monthly) return new Stream(dues, decrements, this.factors);
    const known = streams.find((stream) => isSame(stream.dues, dues));
    known?.keepValues();
    if (streams.length === KEPT_STREAMS) streams.length = 0;
    return known ?? streams[streams.push(new Stream(dues, decrements, this.factors)) - 1];
  }

  /** A contract's payments, and the share in force, from a policy month on. */
  of(years: EstimateYears, from: number): { inForce: number[]; streams: Stream[] } {
    const life = this.lifeOf(years, from);
    return { inForce: life.decrements.inForce, streams: duesOf(years).map((dues) => this.streamOf(dues, life)) };
  }
}
