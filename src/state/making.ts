/** The table that is being made: a work of its own, with its own Undo. It outlives a reload, and is never in a link. */
import * as v from 'valibot';
import type { Recipe } from '../engine/recipe/recipe';
import { SEXES, type Sex } from '../engine/scenario';
import { keep, recall } from './web-storage';
import { createWork } from './work';

export interface Making {
  name: string;
  /** One recipe, or one for each sex. They have the same steps, each on its own sex's standards. */
  parts: { sex?: Sex; recipe: Recipe }[];
}

const schema = v.object({
  name: v.string(),
  parts: v.array(v.object({ recipe: v.looseObject({ from: v.looseObject({}) }), sex: v.optional(v.picklist(SEXES)) })),
});

const NOTHING: Making = { name: '', parts: [] };

export const making = createWork((recall('sessionStorage', 'making', schema) as Making | undefined) ?? NOTHING);
making.useStore.subscribe(({ document }) => keep('sessionStorage', 'making', document));

export const startOver = (): void => making.commit(NOTHING);
