import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { ratesOf } from '../engine/mortality/life';
import type { Scenario } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { dateIn } from '../files/grid/dates';
import { fingerprintOf } from '../files/portfolio/fingerprint';
import { merged, parseLayout, writeLayout } from '../files/portfolio/layout';
import { openPolicies } from '../files/portfolio/listing';
import { finished, Portfolio } from '../files/portfolio/portfolio';
import { readPolicies } from '../files/portfolio/read-policies';
import { refuseFile } from '../files/refuse';
import { readJson } from '../files/scenario-file';
import { wordProblem } from '../text/problems';
import { dateOrder, type Flags } from './flags';
import { printJson, readBytes, UsageError, withSource } from './io';
import { asked, worded } from './questions';

const LISTED_REJECTIONS = 100;
/** With durations, the date decides only the issue years. */
const ANY_DATE = 20_001_231;

/** The rows give the plan, age, term and benefit, so a basis may leave them out; and its table, if it has one for each sex. */
function parseBasis(input: unknown): Scenario {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return parseScenario(input);
  const given = input as Partial<Scenario>;
  const basis = parseScenario({
    mortality: given.mortalityBySex?.male,
    ...given,
    policy: { plan: 'whole-life', age: 0, benefit: 1, ...given.policy },
  });
  if ('q' in basis.mortality) ratesOf(basis.mortality);
  return basis;
}

export async function portfolio([path]: string[], flags: Flags): Promise<void> {
  if (!flags.basis) throw new UsageError('portfolio needs --basis SCENARIO.json.');
  const given = flags.date && /^\d{4}-\d\d-\d\d$/.test(flags.date) ? dateIn(flags.date) : undefined;
  if (flags.date !== undefined && !given)
    throw new UsageError(`--date must be a date such as 2025-12-31, not "${flags.date}".`);
  const date = given ?? ANY_DATE;
  const basis = parseBasis(readJson(await readBytes(flags.basis)));
  const dates = dateOrder(flags);
  const layout = merged(
    flags.layout ? parseLayout(readJson(await readBytes(flags.layout))) : {},
    dates ? { dates } : {},
  );

  await withSource(path, async (source) => {
    const { setup, file } = await readPolicies(await openPolicies(source), {
      layout,
      date,
      preferDates: given !== undefined,
    });
    if (flags['write-layout']) await writeFile(flags['write-layout'], writeLayout(setup.layout));
    if (!file)
      refuseFile('missingColumns', {
        columns: setup.missing.join(', ').replace('issue_date', 'duration / issue_date'),
      });
    if ((setup.dated || setup.restsOnDate) && !given) refuseFile('needsDate');
    const questions = asked(
      setup.choices.filter(({ open }) => open),
      flags,
      (key) => `"${key}" in a --layout file`,
    );
    const book = new Portfolio(file);
    const summary = finished(book.value(basis, date));
    const { policies, rejected, total, counts, fellBack, notices, bestEstimate } = summary;
    if (flags.xlsx) {
      const { writeBookWorkbook } = await import('../files/workbook/book-workbook');
      await writeFile(
        flags.xlsx,
        writeBookWorkbook(
          {
            name: basename(path),
            fingerprint: await fingerprintOf(source),
            portfolio: book,
            setup,
            basis,
            date,
            summary,
          },
          'en',
        ),
      );
    }
    printJson({
      policies,
      rejected,
      totals: total.reserves,
      ...counts,
      count: total.count,
      benefit: total.benefit,
      negative: total.negative,
      booked: file.book.booked && total.booked,
      fellBack,
      bestEstimate,
      rejections: book
        .firstRejected(summary, basis, LISTED_REJECTIONS)
        .map(({ cause, ...place }) => ({ ...place, message: wordProblem(cause, 'en') })),
      notices: worded(notices),
      questions,
    });
  });
}
