import { modelOf, type Model } from '../engine/model';
import { attempt } from '../engine/problem';
import { valuationAt } from '../engine/result';
import { METHOD_IDS, stateKey, statesOf } from '../engine/valuation';
import { valueCases } from '../files/case-tables';
import { delimited, type Value } from '../files/csv';
import { finished } from '../files/finished';
import { readJson } from '../files/read-json';
import { wordWithField } from '../text/problems';
import { CHAPTER_FLAGS, chapterOptions } from './chapter';
import { command, type Given } from './command';
import { printJson, readBytes, UsageError } from './io';
import { saveFile } from './output';

const FLAGS = {
  at: { takes: '5.25,5.5', about: 'Add the reserves at these durations' },
  csv: { about: 'Print the year table in place of JSON' },
  xlsx: { takes: 'FILE', file: 'written', about: 'Write the workbook' },
  docx: { takes: 'FILE', file: 'written', about: 'Write the chapter for Word' },
  ...CHAPTER_FLAGS,
} as const;
type Flags = Given<typeof FLAGS>;

function yearTable({
  scenario,
  valuation: { methods, gross, lossDeviation, nonforfeiture, states, bestEstimate },
}: Model): Value[][] {
  const columns: [string, (number | null)[] | undefined][] = [
    ['year', lossDeviation.map((_, t) => t)],
    ['age', lossDeviation.map((_, t) => scenario.policy.age + t)],
    ...METHOD_IDS.map((id): [string, number[] | undefined] => [id, methods[id]?.reserves]),
    ['gross', gross?.reserves],
    ['expense-reserve', gross?.expenseReserves],
    ['cash-value', nonforfeiture?.years.map(({ cashValue }) => cashValue)],
    ['loss-deviation', lossDeviation],
    ...METHOD_IDS.map((id): [string, number[] | undefined] => [`deficiency-${id}`, methods[id]?.deficiency]),
    ['best-estimate', bestEstimate?.reserves],
    ...statesOf({ states }).map((state): [string, (number | null)[] | undefined] => [
      `${state.replace('And', '-and-').toLowerCase()}-alive`,
      states?.[stateKey(state)]['net-level'],
    ]),
  ];
  const present = columns.filter(([, values]) => values);
  return [
    present.map(([name]) => name),
    ...lossDeviation.map((_, t) => present.map(([, values]) => values?.[t] ?? undefined)),
  ];
}

function durationsIn(given?: string): number[] | undefined {
  if (given !== undefined && !/^\d+(\.\d+)?(, ?\d+(\.\d+)?)*$/.test(given))
    throw new UsageError(`--at must be such as 5.25,5.5, not "${given}".`);
  return given?.split(',').map(Number);
}

function valueEach(inputs: unknown[], durations?: number[]): void {
  const outcomes = inputs.map((input) => attempt(() => valuationAt(modelOf(input), durations)));
  printJson(
    outcomes.map((outcome) =>
      outcome.ok
        ? outcome.value
        : { error: { field: outcome.cause.field, message: wordWithField(outcome.cause, 'en') } },
    ),
  );
  const failed = outcomes.filter(({ ok }) => !ok).length;
  if (failed > 0)
    throw new UsageError(
      `${failed} of ${inputs.length} scenarios could not be valued. Each has its error in the output.`,
    );
}

async function run([path]: string[], flags: Flags): Promise<void> {
  const { at, csv, xlsx, docx, language = 'en' } = flags;
  const durations = durationsIn(at);
  if (csv && xlsx) throw new UsageError('Choose --csv or --xlsx, not both.');
  const input = readJson(await readBytes(path));
  if (Array.isArray(input)) {
    if (csv || xlsx || docx) throw new UsageError('--csv, --xlsx and --docx take one scenario, not an array.');
    return valueEach(input, durations);
  }
  const model = modelOf(input);
  const valuation = valuationAt(model, durations);
  const options = await chapterOptions(flags, model.scenario);
  if (xlsx) {
    const { writeWorkbook } = await import('../files/workbook/write-workbook');
    await saveFile(xlsx, (write) =>
      write(writeWorkbook(model, language, { durations, cases: valueCases(options.cases ?? [], language) })),
    );
  }
  if (docx) {
    const { writeChapter } = await import('../files/word/write-chapter');
    const report = await finished(writeChapter(model, { ...options, duration: durations?.[0] }, language));
    await saveFile(docx, (write) => write(report));
  }
  if (csv) process.stdout.write(delimited(yearTable(model), 'en').replaceAll('\r', ''));
  else printJson(valuation);
}

export const value = command({
  about: 'Value a scenario, or an array of them.',
  files: ['SCENARIO.json'],
  flags: FLAGS,
  run,
});
