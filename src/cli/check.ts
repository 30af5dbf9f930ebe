import { explain } from '../engine/check/explain';
import { modelOf } from '../engine/model';
import { METHOD_IDS } from '../engine/valuation';
import { asked } from '../files/detect/asking';
import { readFigures, sheetsOfFigures } from '../files/figures/read-figures';
import { readJson } from '../files/read-json';
import { wordExplanation } from '../text/explanations';
import { command, type Given } from './command';
import { oneOf, readBytes, UsageError } from './io';
import { pointedAt, POINTING_FLAGS } from './pointing';
import { ASKING_FLAGS, askingOf, printAnswered } from './questions';

const FLAGS = {
  series: { takes: [...METHOD_IDS, 'gross'], about: 'What the figures are. Required' },
  column: { takes: 'HEADING', about: 'The column to check' },
  counts: { takes: ['years', 'ages'], about: 'What the numbers beside the figures are' },
  first: { takes: ['0', '1'], about: 'The policy year of the first figure' },
  blanks: { takes: ['skip', 'year-missing'], about: 'What a blank line is' },
  times: { takes: ['1', '1000', '1000000', '1000000000'], about: 'What the figures are multiplied by' },
  ...POINTING_FLAGS,
  ...ASKING_FLAGS,
} as const;
type Flags = Given<typeof FLAGS>;

async function run([scenarioPath, figuresPath]: string[], flags: Flags): Promise<void> {
  const { series, times, column, counts, first, blanks } = flags;
  if (!series) throw new UsageError('check needs --series, with a method or gross.');
  const { scenario } = modelOf(readJson(await readBytes(scenarioPath)));
  const { sheets, pointing } = pointedAt(await sheetsOfFigures(await readBytes(figuresPath), flags.separator), flags);
  const read = readFigures(sheets, scenario.policy, {
    pointing,
    times: times && Number(times),
    column,
    counts,
    first,
    blanks,
  });
  const columns = read.questions
    .find(({ code }) => code === 'which-column')
    ?.answers.map(({ sets }) => sets.column ?? '');
  if (columns) oneOf('column', flags.column, columns);
  const questions = asked(read.questions, askingOf(flags));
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

export const check = command({
  about: 'Say why a column of reserves differs from ours.',
  files: ['SCENARIO.json', 'FIGURES.csv'],
  flags: FLAGS,
  run,
});
