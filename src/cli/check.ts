import { explain } from '../engine/check/explain';
import { modelOf } from '../engine/model';
import { METHOD_IDS } from '../engine/valuation';
import { readFigures, sheetsOfFigures } from '../files/figures/read-figures';
import { openOnes } from '../files/question';
import { readJson } from '../files/scenario-file';
import { wordExplanation } from '../text/explanations';
import type { Flags } from './flags';
import { oneOf, printJson, readBytes, UsageError } from './io';
import { asked } from './questions';

export async function check([scenarioPath, figuresPath]: string[], flags: Flags): Promise<void> {
  const series = oneOf('series', flags.series, [...METHOD_IDS, 'gross']);
  if (!series) throw new UsageError('check needs --series, with a method or gross.');
  const { scenario } = modelOf(readJson(await readBytes(scenarioPath)));
  const read = readFigures(await sheetsOfFigures(await readBytes(figuresPath)), scenario.policy, {
    column: flags.column,
    counts: oneOf('counts', flags.counts, ['years', 'ages']),
    first: oneOf('first', flags.first, ['0', '1']),
    blanks: oneOf('blanks', flags.blanks, ['skip', 'year-missing']),
  });
  const columns = read.questions
    .find(({ code }) => code === 'which-column')
    ?.answers.map(({ sets }) => sets.column ?? '');
  if (columns) oneOf('column', flags.column, columns);
  const questions = asked(openOnes(read.questions), flags);
  const { matches, compared, explanations, tried } = explain({ scenario, series, of: 'reserve' }, read.figures);
  printJson({
    matches,
    firstDifference: compared.find(({ agrees }) => !agrees)?.year,
    explanations: explanations.map((explanation) => {
      const { of, ...trial } = explanation.trial;
      return { change: wordExplanation(explanation, 'en'), ...trial, weak: explanation.weak, slips: explanation.slips };
    }),
    tried: matches ? [] : tried,
    questions,
  });
}
