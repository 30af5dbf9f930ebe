import { randomLcg, randomPoisson } from 'd3-random';
import { builtInFor } from '../../../engine/mortality/built-in';
import { ratesOf } from '../../../engine/mortality/life';
import type { Counts } from '../../../engine/recipe/counts';
import { SEXES, type Sex } from '../../../engine/scenario';

/** A made-up company, whose lives die a little less often than TMI IV expects. */
export function sampleCounts(): { sex: Sex; counts: Counts }[] {
  const deathsAround = randomPoisson.source(randomLcg(7));
  const firstAge = 22;
  return SEXES.map((sex) => {
    const { q } = ratesOf(builtInFor('tmi-2019', sex));
    const exposure = Array.from({ length: 52 }, (_, place) =>
      Math.round(28_000 * Math.exp(-(((place - 20) / 17) ** 2))),
    );
    return {
      sex,
      counts: {
        firstAge,
        exposure,
        deaths: exposure.map((years, place) => deathsAround((0.75 + place / 200) * years * q[firstAge + place])()),
      },
    };
  });
}
