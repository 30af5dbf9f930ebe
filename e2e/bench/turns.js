import { quantile } from './quantile.js';

async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The two are timed in turns, so that a busy moment falls on both. */
export async function againstInTurns(work, plainWork, rounds = 5) {
  const [ours, baseline] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ours.push(await milliseconds(work));
    baseline.push(await milliseconds(plainWork));
  }
  return { ours: quantile(ours), baseline: quantile(baseline), unit: ' ms' };
}
