/** What the user wants checked. It outlives a change of tab and a reload. */
import * as v from 'valibot';
import { create } from 'zustand';
import type { Explanation } from '../../engine/check/explain';
import type { Figure } from '../../engine/check/trial';
import { METHOD_IDS } from '../../engine/valuation';
import { SEPARATOR_NAMES } from '../../files/grid/sheet';
import { forwardOf } from '../../state/forward';
import { tellRefusal } from '../../state/messages';
import { currentDocument, editView, setScenario } from '../../state/store';
import { keep, recall } from '../../state/web-storage';
import { freshJob, SETTLE_MS } from '../../ui/job';
import type { CheckWork } from './check.worker';

const schema = v.object({
  of: v.picklist(['reserve', 'premium']),
  /** Without it, the method that the page speaks of. */
  series: v.optional(v.picklist([...METHOD_IDS, 'gross'])),
  /** The duration of the premium: 0 for P, G and α, and 1 for β. */
  premiumYear: v.number(),
  reserves: v.string(),
  premium: v.string(),
  /** The answers to questions about the pasted text. */
  reading: v.optional(
    v.object({
      column: v.optional(v.string()),
      counts: v.optional(v.picklist(['years', 'ages'])),
      first: v.optional(v.picklist(['0', '1'])),
      blanks: v.optional(v.picklist(['skip', 'year-missing'])),
      times: v.optional(v.number()),
      separator: v.optional(v.picklist(SEPARATOR_NAMES)),
      pointing: v.optional(
        v.object({
          sheet: v.number(),
          across: v.optional(v.boolean()),
          key: v.optional(v.number()),
          value: v.number(),
          firstRow: v.number(),
          lastRow: v.optional(v.number()),
        }),
      ),
    }),
  ),
});
export type Question = v.InferOutput<typeof schema>;

export const useQuestion = create<Question>(
  () =>
    recall('sessionStorage', 'check', schema) ?? {
      of: 'reserve',
      premiumYear: 0,
      reserves: '',
      premium: '',
    },
);

export function ask(change: Partial<Question>): void {
  useQuestion.setState(change);
  keep('sessionStorage', 'check', useQuestion.getState());
}

export function applyExplanation({ trial: { scenario, series, of, ...habits } }: Explanation): void {
  ask({ series });
  setScenario(scenario, { habits });
}

export function dropHabits(): void {
  if (currentDocument().view.habits) editView({ habits: undefined });
}

export const checker = freshJob<CheckWork>(
  () => new Worker(new URL('./check.worker.ts', import.meta.url), { type: 'module' }),
  SETTLE_MS,
);

export const decimalsOf = ({ unit }: Figure): number => Math.min(20, Math.max(0, -Math.round(Math.log10(unit))));

/** A file's figures go into the text box, to their own precision, where they can be seen and mended. */
export async function uploadFigures(file: File): Promise<void> {
  const outcome = await checker.ask('read', [file, currentDocument().scenario.policy]);
  if (!outcome.ok) return tellRefusal('figures', outcome.cause, { action: forwardOf(outcome.cause, file) });
  // With three decimals, 1.234 could be read back as thousands; an exponent settles it.
  const written = (figure: Figure): string =>
    figure.value.toFixed(decimalsOf(figure)).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&e0');
  dropHabits();
  return ask({
    of: 'reserve',
    reading: undefined,
    reserves:
      typeof outcome.value === 'string'
        ? outcome.value
        : outcome.value.map((figure) => `${figure.year}\t${written(figure)}`).join('\n'),
  });
}
