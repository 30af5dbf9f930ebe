import { randomLcg } from 'd3-random';
import type { Model } from '../engine/model';
import type { InHand } from '../working/figures';

/** A student's own stream of numbers. Links rest on it, so it must not change. */
export function randomFor(student: string): () => number {
  const seed = [...student.trim().toUpperCase()].reduce(
    (hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193),
    0x811c9dc5,
  );
  // The generator's first draws are alike for seeds that are near each other, so the seed is stirred first.
  return randomLcg((Math.imul(seed ^ (seed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32);
}

/** What a student's number gives. The method and year are those of the questions that name none. */
export interface Draw extends InHand {
  model: Model;
}
