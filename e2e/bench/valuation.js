import { value } from '../../dist/node/index.js';
import { OPENING } from '../journey.js';
import { quantile } from './quantile.js';

const CALLS = 2000;

function microseconds(work) {
  const start = performance.now();
  for (let call = 0; call < CALLS; call++) work(call);
  return (1000 * (performance.now() - start)) / CALLS;
}

/** The two are timed in turns, so that a busy moment falls on both. */
export function valuation() {
  let result;
  const rounds = Array.from({ length: 15 }, () => [
    microseconds((call) => (result = value({ ...OPENING, interest: { rate: 0.04 + call / 1e5 } }))),
    microseconds(() => JSON.stringify(result)),
  ]);
  const [ours, baseline] = [0, 1].map((side) => quantile(rounds.map((round) => round[side])));
  return [{ what: '`value`, against `JSON.stringify` of its result', ours, baseline, unit: ' µs', target: 1 }];
}
