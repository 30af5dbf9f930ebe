import { explain } from '../engine/check/explain';
import { modelOf } from '../engine/model';
import { METHOD_IDS } from '../engine/valuation';
import { asked } from '../files/detect/asking';
import { openOnes } from '../files/detect/question';
import { readFigures, sheetsOfFigures } from '../files/figures/read-figures';
import { readJson } from '../files/scenario-file';
import { wordExplanation } from '../text/explanations';
import type { Flags } from './flags';
import { oneOf, readBytes, UsageError } from './io';
import { pointedAt, separatorOf } from './pointing';
import { printAnswered } from './questions';

export async function check([scenarioPath, figuresPath]: string[], flags: Flags): Promise<void> {
  const series = oneOf('series', flags.series, [...METHOD_IDS, 'gross']);
  if (!series) throw new UsageError('check needs --series, with a method or gross.');
  const { scenario } = modelOf(readJson(await readBytes(scenarioPath)));
  const { sheets, pointing } = pointedAt(
    await sheetsOfFigures(await readBytes(figuresPath), separatorOf(flags)),
    flags,
  );
  const times = oneOf('times', flags.times, ['1', '1000', '1000000', '1000000000']);
  const read = readFigures(sheets, scenario.policy, {
    pointing,
    times: times && Number(times),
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
  printAnswered({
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
